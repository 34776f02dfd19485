package org.phylobal.app.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Verdict;
import org.phylobal.app.input.Specimen;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Texts;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.law.Tails;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.trial.Result;

/**
 * Says in words what the tests of some trees found. Each tree is judged by its least Holm-adjusted
 * p-value.
 */
public final class Findings {
  /** What a reader of a sample's results must know. */
  public static final String CAUTION =
      "A share of trees is not a p-value, and a posterior sample leans toward its own tree prior.";

  private final String model;
  private final double level;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private long trees;
  private long undecided;
  private boolean resolved;
  private @Nullable Result strongest;
  private int indices;

  public Findings(Model model, double level) {
    this.model = "the " + nameOf(model) + " model";
    this.level = level;
  }

  /** Returns a model as a sentence names it. */
  public static String nameOf(Model model) {
    return model.isYule() ? "Yule" : model.label();
  }

  /** Adds one tree's results. */
  public void add(Specimen specimen, List<Result> results) {
    trees++;
    resolved |= specimen.resolution() > 0;
    Result best = null;
    Probability least = null;
    indices = 0;
    for (Result result : results) {
      Tails tails = result.tails();
      indices += tails == null ? 0 : 1;
      if (tails != null && (least == null || tails.twoSided().compareTo(least) < 0)) {
        best = result;
        least = tails.twoSided();
      }
    }
    strongest = best;
    if (best != null && isUndecided(best)) {
      undecided++;
    } else if (best != null) {
      verdicts.merge(overall(best), 1L, Long::sum);
    }
  }

  /** A bound above the level neither rejects nor clears a tree. */
  private boolean isUndecided(Result best) {
    return Objects.requireNonNull(best.tails()).isBound() && overall(best) == Verdict.CONSISTENT;
  }

  private Verdict overall(Result best) {
    return Objects.requireNonNull(best.holm()).doubleValue() <= level
        ? best.verdict(level).orElse(Verdict.CONSISTENT)
        : Verdict.CONSISTENT;
  }

  public long trees() {
    return trees;
  }

  public boolean anyTested() {
    return !verdicts.isEmpty() || undecided > 0;
  }

  /** Returns the finding, in a sentence or two. */
  public String sentence() {
    if (!anyTested()) {
      return trees == 1 ? "The tree could not be tested." : "No tree could be tested.";
    }
    if (trees == 1 && strongest != null) {
      return aboutOne(strongest);
    }
    long tested = undecided + verdicts.values().stream().mapToLong(Long::longValue).sum();
    long other = count(Verdict.HIGH) + count(Verdict.LOW);
    return "Of "
        + Texts.count(tested, resolved ? "resolved tree" : "tree")
        + " tested at level "
        + Cells.rounded(level, 3, false)
        + (indices > 1 ? " after Holm's adjustment, " : ", ")
        + are(count(Verdict.IMBALANCED))
        + " more lopsided than "
        + model
        + " predicts, "
        + are(count(Verdict.BALANCED))
        + " more balanced, "
        + (other == 0 ? "" : are(other) + " unusual in another way, ")
        + "and "
        + are(count(Verdict.CONSISTENT))
        + " consistent with it."
        + (undecided == 0
            ? ""
            : " Another "
                + are(undecided)
                + " more extreme than every simulated tree, but a verdict needs more --draws.");
  }

  private long count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  private static String are(long count) {
    return Numbers.grouped(count) + (count == 1 ? " is" : " are");
  }

  private String aboutOne(Result best) {
    Tails tails = Objects.requireNonNull(best.tails());
    String p = Cells.rounded(ResultRows.bounded(best.holm(), tails), 2, false);
    String evidence =
        " ("
            + best.measure().id()
            + ", p "
            + (tails.isBound() ? "< " + p.substring(1) : "= " + p)
            + (indices > 1 ? " after Holm's adjustment for " + indices + " indices)." : ").");
    return switch (overall(best)) {
      case IMBALANCED -> "The tree is more lopsided than " + model + " predicts" + evidence;
      case BALANCED -> "The tree is more balanced than " + model + " predicts" + evidence;
      case HIGH, LOW ->
          "The tree has a "
              + (tails.isHigh() ? "higher" : "lower")
              + " value than "
              + model
              + " predicts"
              + evidence;
      case CONSISTENT ->
          (tails.isBound()
                  ? "The p-value is only a bound, too loose to judge the tree against "
                  : "The tree's shape is consistent with ")
              + model
              + evidence;
    };
  }
}
