package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Split;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.HelpSection;
import org.phylobal.app.options.ModelOptions;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.app.results.TreeColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List the most lopsided splits of each tree.",
    footer = "%nExample:%n  phylobal clades tree.nwk --top 5")
final class CladesCommand implements Subcommand {
  private final CommandContext context;

  @Option(names = "--top", paramLabel = "K", description = "How many splits to list (default: 10).")
  int top = 10;

  @Option(
      names = "--level",
      paramLabel = "ALPHA",
      description = "Warn if no split could reach this level (default: 0.05).")
  double level = 0.05;

  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final TreeOptions trees = new TreeOptions();

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Trees to simulate, for a tree too large for the exact adjustment.")
  @Nullable Integer draws;

  @Mixin final FormatOption format = new FormatOption();

  @Inject
  CladesCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return trees.files();
  }

  @Override
  public void run() {
    Analysis chosen = model.apply(context.session().analysis()).level(level);
    Analysis analysis = draws == null ? chosen : chosen.draws(draws);
    List<Column<Split>> columns =
        List.of(
            Column.<Split>text("model", split -> analysis.model()).context(),
            Column.text("node", Split::label).optional(),
            Column.<Split>count("clade_leaves", split -> split.larger() + split.smaller()).hidden(),
            Column.count("larger", Split::larger),
            Column.count("smaller", Split::smaller),
            Column.text("larger_clade", Split::largerClade),
            Column.text("smaller_clade", Split::smallerClade),
            probability("p", Split::p),
            probability("p_adjusted", Split::adjusted),
            Column.flag("p_is_bound", Split::isBound).hidden(),
            Column.text("method", Split::method).context("exact"),
            Column.<Split>text("note", split -> String.join("; ", split.notes())).footnote());
    context
        .writeSome(
            analysis.clades(trees.input(context.session()), top),
            TreeColumns.before(Split::origin, trees.resolves(), columns),
            format,
            split -> true,
            "no tree has a split to list")
        .remark(
            () -> "p_adjusted allows for having looked at every split, and is the one to quote.");
  }

  private static Column<Split> probability(String name, Function<Split, Number> p) {
    return Column.<Split>real(
            name,
            split ->
                Cells.probability(
                    Optional.of(p.apply(split)),
                    split.isBound() && p.apply(split).doubleValue() < 1))
        .digits(3);
  }
}
