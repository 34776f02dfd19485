package org.phylobal.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Rows;
import org.phylobal.app.results.FormulaRows;
import org.phylobal.app.results.JavaRows;
import org.phylobal.internal.derive.FormulaFinder;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.moments.FormCheck;
import org.phylobal.internal.moments.Formulary;
import org.phylobal.internal.moments.Recurrences;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.spi.ClosedForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Give closed forms for means, variances and covariances, supplied or found.",
    footer = "%nExample:%n  phylobal formula -i quadratic-colless --derive --latex")
final class FormulaCommand extends Subcommand {
  @Mixin IndexOption indices;
  @Mixin FormatOption format;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "The model (default: yule, the only one searched).")
  String model = "yule";

  @Option(
      names = "--derive",
      description = "Ignore supplied forms, and search from the toll alone.")
  boolean derive;

  @Option(names = "--latex", description = "Write LaTeX.")
  boolean latex;

  @Option(names = "--java", description = "Write Java to paste into a plugin's closedForms().")
  boolean java;

  @Option(
      names = "--expansion",
      description = "Write the expansion for large n, and the limit of each correlation.")
  boolean expansion;

  private final FormulaFinder finder = new FormulaFinder();

  @Override
  void run() {
    require(
        Stream.of(latex, java, expansion).filter(chosen -> chosen).count() <= 1,
        "choose one of --latex, --java and --expansion");
    List<Measure> measures = indices.chosen(this);
    Recurrences recurrences = new Recurrences(catalogue().model(model), workers());
    Formulary formulary = new Formulary(recurrences, catalogue()::findIndex, messages::warn);
    FormulaRows writer =
        new FormulaRows(
            latex
                ? FormulaRows.Notation.LATEX
                : java
                    ? FormulaRows.Notation.JAVA
                    : expansion ? FormulaRows.Notation.EXPANSION : FormulaRows.Notation.TEXT);
    // Java is for pasting, so by default it is written bare, with no quoting around it.
    Rows rows =
        java && format.format == null
            ? rows(new JavaRows(destination()))
            : rows(format, FormulaRows.COLUMNS, false);
    List<FormulaRows.Known> variances = new ArrayList<>();
    for (Measure measure : measures) {
      writer.write(known(formulary, recurrences, measure, null), rows);
      variances.add(known(formulary, recurrences, measure, measure));
      writer.write(variances.get(variances.size() - 1), rows);
    }
    for (int i = 0; i < measures.size(); i++) {
      for (int j = i + 1; j < measures.size(); j++) {
        FormulaRows.Known covariance =
            known(formulary, recurrences, measures.get(i), measures.get(j));
        writer.write(covariance, rows);
        if (expansion) {
          FormulaRows.writeLimit(covariance, variances.get(i), variances.get(j), rows);
        }
      }
    }
  }

  private FormulaRows.Known known(
      Formulary formulary, Recurrences recurrences, Measure one, @Nullable Measure other) {
    workers().doing("closed forms of " + one.id());
    try {
      List<ClosedForm> supplied = derive ? List.of() : formulary.forms(one, other);
      if (!supplied.isEmpty()) {
        return new FormulaRows.Known(one, other, supplied, true, "none supplied");
      }
      if (!one.hasIntegerToll() || (other != null && !other.hasIntegerToll())) {
        return new FormulaRows.Known(
            one, other, List.of(), false, "none: the search needs an integer toll");
      }
      return recurrences.model().isYule()
          ? new FormulaRows.Known(one, other, found(recurrences, one, other), false, "none found")
          : new FormulaRows.Known(
              one, other, List.of(), false, "none: the search is for the yule model");
    } catch (PluginFault e) {
      if (indices.isError(other != null && other.id().equals(e.id()) ? other : one, e)) {
        messages.error(String.valueOf(e.getMessage()));
      } else {
        messages.warn(String.valueOf(e.getMessage()));
      }
      return new FormulaRows.Known(
          one, other, List.of(), false, "none: the index '" + e.id() + "' is at fault");
    }
  }

  private List<ClosedForm> found(Recurrences recurrences, Measure one, @Nullable Measure other) {
    return finder.find(one.toll(), other == null ? null : other.toll()).stream()
        .filter(form -> FormCheck.problem(form, one, other, recurrences, true).isEmpty())
        .toList();
  }
}
