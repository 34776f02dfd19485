package org.phylobal.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phylobal.api.Method;
import org.phylobal.app.host.Installation;
import org.phylobal.app.input.Burnin;
import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Texts;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.internal.prepare.Preparation;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.trial.Result;

/** A paragraph for a paper's methods, with its references. It names only what was done. */
final class Methods {
  private static final String PAPER =
      "Cardona G, Mir A, Rosselló F (2013). Exact formulas for the variance of several balance"
          + " indices under the Yule model. Journal of Mathematical Biology 67:1833-1846.";
  private static final String HOLM =
      "Holm S (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal"
          + " of Statistics 6:65-70.";
  private final Predictions laws;
  private final double level;
  private final Set<Method> forMoments = new TreeSet<>();
  private final Set<Method> forTails = new TreeSet<>();
  private final List<String> references = new ArrayList<>();

  Methods(Predictions laws, double level) {
    this.laws = laws;
    this.level = level;
  }

  void note(List<Result> results) {
    for (Result result : results) {
      Optional.ofNullable(result.moments()).ifPresent(moments -> forMoments.add(moments.method()));
      Optional.ofNullable(result.tails()).ifPresent(tails -> forTails.add(tails.method()));
    }
  }

  List<String> references() {
    return references;
  }

  String paragraph(TreeFeed.Plan plan) {
    StringBuilder text = new StringBuilder(preparation(plan));
    text.append("Tree balance was measured with phylobal ")
        .append(Installation.version())
        .append(laws.measures().size() > 1 ? ", using these indices: " : ", using one index: ")
        .append(
            list(
                laws.measures().stream()
                    .map(measure -> measure.name() + cite(measure.citation()))
                    .toList()))
        .append(".");
    if (forTails.isEmpty()) {
      return text.toString();
    }
    Model model = laws.model();
    text.append(" The null model was ")
        .append(model.name())
        .append(
            model.label().equals(model.id()) ? "" : ", with " + model.label().replace(":", " = "))
        .append(cite(model.citation()));
    text.append(". Null means and variances came from ")
        .append(list(forMoments.stream().map(this::describe).toList()));
    text.append(", and tail probabilities from ")
        .append(list(forTails.stream().map(this::describe).toList()));
    text.append(". Two-sided p-values, twice the smaller tail, were ")
        .append(
            laws.measures().size() > 1
                ? "adjusted across indices by Holm's method" + cite(HOLM) + " and "
                : "");
    return text.append("compared with a level of ")
        .append(Cells.rounded(level, 3, false))
        .append(".")
        .toString();
  }

  private static String preparation(TreeFeed.Plan plan) {
    Preparation steps = plan.preparation();
    Burnin burnin = plan.burnin();
    return Stream.of(
            burnin.count() == 0 && burnin.percent().signum() == 0
                ? ""
                : "The first "
                    + (burnin.count() > 0
                        ? Texts.count(burnin.count(), "tree")
                        : Cells.rounded(burnin.percent(), 6, false) + "% of trees")
                    + " of each file were discarded as burn-in. ",
            steps.drop().isEmpty()
                ? ""
                : Texts.printable(list(steps.drop()))
                    + (steps.drop().size() == 1 ? " was" : " were")
                    + " removed. ",
            steps.outgroup().isEmpty()
                ? ""
                : "Trees were rooted on an outgroup ("
                    + Texts.printable(list(steps.outgroup()))
                    + "), which was then removed. ",
            steps.midpoint() ? "Trees were rooted at the midpoint. " : "",
            Double.isNaN(steps.collapse())
                ? ""
                : "Internal edges no longer than "
                    + Cells.full(steps.collapse(), false)
                    + " were collapsed. ",
            plan.resolutions() == 0
                ? ""
                : "Each tree with polytomies was resolved at random "
                    + Texts.count(plan.resolutions(), "time")
                    + " under the null model, given its clades. ")
        .collect(Collectors.joining());
  }

  private String describe(Method method) {
    return switch (method) {
      case CLOSED_FORM -> "closed forms" + cite(PAPER);
      case RECURRENCE -> "the recurrence for recursive indices" + cite(PAPER);
      case EXACT -> "the exact null distribution";
      case INVERSION -> "numerical inversion of the moment generating function";
      case ENUMERATION -> "enumeration of every shape";
      case SIMULATION ->
          "simulation ("
              + (laws.settings().draws() > 0
                  ? Numbers.grouped(laws.settings().draws())
                  : "up to 10,000")
              + " trees, seed "
              + laws.settings().seed()
              + ")";
    };
  }

  private String cite(String citation) {
    if (citation.isEmpty()) {
      return "";
    }
    if (!references.contains(citation)) {
      references.add(citation);
    }
    return " [" + (references.indexOf(citation) + 1) + "]";
  }

  private static String list(List<String> items) {
    return items.size() == 1
        ? items.get(0)
        : String.join(", ", items.subList(0, items.size() - 1))
            + " and "
            + items.get(items.size() - 1);
  }
}
