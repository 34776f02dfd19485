package org.phylobal.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.phylobal.api.Analysis;
import org.phylobal.api.IndexTest;
import org.phylobal.api.Method;
import org.phylobal.api.TestedAs;
import org.phylobal.api.TreeTest;
import org.phylobal.app.options.PreparationAccount;
import org.phylobal.app.options.TestOptions;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.SafeText;
import org.phylobal.spi.Index;
import org.phylobal.spi.NullModel;

/** A paragraph for a paper's methods, with its references. It names only what was done. */
final class Methods {
  private static final String PAPER =
      "Cardona G, Mir A, Rosselló F (2013). Exact formulas for the variance of several balance"
          + " indices under the Yule model. Journal of Mathematical Biology 67:1833-1846."
          + " doi:10.1007/s00285-012-0615-9";
  static final String HOLM =
      "Holm S (1979). A simple sequentially rejective multiple test procedure. Scandinavian Journal"
          + " of Statistics 6:65-70.";
  private static final String DATED =
      "Dearlove BL, Frost SDW (2015). Measuring asymmetry in time-stamped phylogenies. PLoS"
          + " Computational Biology 11:e1004312.";
  private static final String SEQUENTIAL =
      "Besag J, Clifford P (1991). Sequential Monte Carlo p-values. Biometrika 78:301-304.";

  private final Analysis analysis;
  private final NullModel model;
  private final TestOptions options;
  private final Set<Method> forMoments = new TreeSet<>();
  private final Set<Method> forTails = new TreeSet<>();
  private final Set<TestedAs> kinds = new TreeSet<>();
  private final References references = new References();
  private boolean oneSided;

  Methods(Analysis analysis, NullModel model, TestOptions options) {
    this.analysis = analysis;
    this.model = model;
    this.options = options;
  }

  void note(TreeTest tree) {
    for (IndexTest test : tree.indices()) {
      test.momentsMethod().ifPresent(forMoments::add);
      test.method().ifPresent(forTails::add);
      test.method().ifPresent(method -> kinds.add(tree.testedAs()));
    }
    oneSided |= tree.seesOnlyImbalance();
  }

  List<String> references() {
    return references.all();
  }

  String paragraph() {
    List<Index> indices = analysis.indices();
    List<String> text = new ArrayList<>(PreparationAccount.of(options.trees));
    text.add(references.measured(indices));
    if (!forTails.isEmpty()) {
      describeNull(text);
      text.add(
          "Two-sided p-values, twice the smaller tail"
              + (oneSided
                  ? " or, for a tree with unresolved edges, twice the tail toward imbalance"
                  : "")
              + ", were "
              + (indices.size() > 1
                  ? "adjusted across indices by Holm's method" + cite(HOLM) + " and "
                  : "")
              + "compared with a level of "
              + Cells.rounded(options.level, 3)
              + ".");
    }
    return String.join(" ", text);
  }

  private void describeNull(List<String> text) {
    if (kinds.contains(TestedAs.AGAINST)) {
      text.add(
          "Each tree was compared with those of "
              + SafeText.printable(options.nullName(analysis))
              + " within 5% of its size, by z under the Yule model where sizes differed, and with"
              + " all trees rooted at their centres if any was unrooted. A tail was (hits +"
              + " 1)/(trees + 1).");
      return;
    }
    if (kinds.contains(TestedAs.DATED)) {
      text.add(
          "Lengths were taken as times, and each tree was compared with random trees whose nodes"
              + " have the same times"
              + cite(DATED)
              + ". Unless"
              + " their number was fixed, draws stopped at 200 hits in each tail"
              + cite(SEQUENTIAL)
              + ".");
      text.add(
          "Each clade's splits were compared with those expected from its share of the lineages"
              + " alive at each split, and its p was adjusted by the greatest z of each random"
              + " tree.");
    } else {
      text.add(
          "The null model was "
              + model.name()
              + (analysis.model().contains(":")
                  ? ", with " + analysis.model().replace(":", " = ")
                  : "")
              + cite(model.citation())
              + ".");
    }
    if (kinds.contains(TestedAs.UNROOTED) || kinds.contains(TestedAs.UNROOTED_RESOLVED)) {
      text.add(
          "An unrooted tree was rooted on the edge that parts its leaves most evenly, and so was"
              + " each null tree.");
    }
    if (options.trees.collapsesMinimalEdges()) {
      text.add("Any combs of internal edges of minimal length were collapsed first.");
    }
    if (kinds.contains(TestedAs.RESOLVED) || kinds.contains(TestedAs.UNROOTED_RESOLVED)) {
      text.add(
          "For a tree with polytomies, each tail was averaged over 100 resolutions drawn from the"
              + " null model, given its clades.");
    }
    text.add(
        (forMoments.isEmpty()
                ? "Tail probabilities came"
                : "Null means and variances came from "
                    + describe(forMoments)
                    + ", and tail probabilities")
            + " from "
            + describe(forTails)
            + ".");
  }

  private String describe(Set<Method> methods) {
    return SafeText.list(methods.stream().map(this::describe).toList());
  }

  private String describe(Method method) {
    return switch (method) {
      case CLOSED_FORM -> "closed forms" + cite(PAPER);
      case RECURRENCE -> "the recurrence for recursive indices" + cite(PAPER);
      case EXACT -> "the exact null distribution";
      case INVERSION -> "numerical inversion of the moment generating function";
      case ENUMERATION -> "enumeration of every shape";
      case SIMULATION -> "simulation (" + options.laws.simulation() + ")";
    };
  }

  private String cite(String citation) {
    return references.cite(citation);
  }
}
