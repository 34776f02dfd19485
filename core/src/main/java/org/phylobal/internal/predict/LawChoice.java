package org.phylobal.internal.predict;

import static org.phylobal.internal.support.Wording.worded;

import org.phylobal.api.Method;
import org.phylobal.internal.counting.Counting;
import org.phylobal.internal.index.Lattice;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.inversion.InvertedLaw;
import org.phylobal.internal.law.Law;
import org.phylobal.internal.law.Settings;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.RefusedException;

/** Chooses the method for a null distribution of one size, and applies it. */
final class LawChoice {
  /**
   * Products in a convolution that takes no noticeable time, and in the longest that is attempted.
   */
  private static final double QUICK_COUNTING = 3e7;

  private static final double COUNTING = 1.2e11;
  private static final double EXACT_COUNTING = 1.5e8;
  private static final int MOST_COUNTED_LEAVES = 3_000;
  private final Model model;
  private final NullTrees trees;
  private final Settings settings;
  private final long leaves;

  LawChoice(Model model, NullTrees trees, Settings settings, long leaves) {
    this.model = model;
    this.trees = trees;
    this.settings = settings;
    this.leaves = leaves;
  }

  /**
   * Returns the law by the method asked for, or the best that is quick; if every value is to be
   * listed, the best that lists them.
   */
  Law law(Measure measure, boolean listed) {
    Method asked = settings.tails();
    if (asked == Method.SIMULATION) {
      return trees.simulatedLaw(measure);
    }
    if (asked == Method.ENUMERATION) {
      return trees.enumeratedLaw(measure);
    }
    if (asked == Method.INVERSION) {
      return inverted(measure, listed);
    }
    boolean onLattice = measure.hasIntegerToll() && !trees.areCentred();
    boolean insist = asked == Method.EXACT || (onLattice && listed);
    int reach = insist ? MOST_COUNTED_LEAVES : Limits.QUICK_INVERSION;
    Lattice lattice =
        onLattice && leaves <= reach
            ? Lattice.of(measure.toll(), model, (int) leaves).orElse(null)
            : null;
    boolean fractions = settings.exact() && model.isExact();
    double fractionBound = EXACT_COUNTING / (model.isYule() ? 1 : 10);
    if (fractions
        && lattice != null
        && leaves <= model.exactLimit()
        && lattice.isCountable(fractionBound)) {
      return Counting.exact(lattice, settings.workers());
    }
    // Where fractions are out of reach, a test gives decimals, but a list asked for is refused.
    boolean onlyFractions = insist && fractions;
    if (!onlyFractions
        && lattice != null
        && lattice.isCountable(insist ? COUNTING : QUICK_COUNTING)) {
      return Counting.approximate(lattice, settings.workers());
    }
    if (leaves <= (insist || settings.exact() ? Limits.ENUMERATION : Limits.QUICK_ENUMERATION)) {
      return trees.enumeratedLaw(measure);
    }
    if (onlyFractions) {
      Limits.require(
          leaves,
          Math.min(model.exactLimit(), countable(measure, fractionBound)),
          "the whole distribution of this index in fractions",
          worded("leave out {exact}"));
    } else if (insist) {
      Limits.require(
          leaves,
          countable(measure, COUNTING),
          "counting the whole distribution of this index",
          listed ? worded("use {quantiles} or {method simulation}") : worded("leave out {method}"));
    }
    return lattice != null
        ? new InvertedLaw(lattice, settings.workers(), () -> trees.simulatedLaw(measure))
        : trees.simulatedLaw(measure);
  }

  /** Returns the most leaves whose distribution can be counted. */
  private int countable(Measure measure, double bound) {
    int low = Limits.ENUMERATION;
    for (int high = (int) Math.min(leaves, MOST_COUNTED_LEAVES + 1);
        measure.hasIntegerToll() && high - low > 1; ) {
      int middle = Math.min(2 * low, (low + high) / 2);
      if (Lattice.of(measure.toll(), model, middle)
          .filter(lattice -> lattice.isCountable(bound))
          .isPresent()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Law inverted(Measure measure, boolean listed) {
    if (listed) {
      throw new RefusedException(
          worded("inversion gives tails, not a list of values; add {quantiles}"));
    }
    if (!measure.hasIntegerToll()) {
      throw new RefusedException(
          worded("{method inversion} needs an integer toll; use simulation"));
    }
    Limits.require(leaves, Limits.INVERSION, "inversion", worded("use {method simulation}"));
    return new InvertedLaw(
        Lattice.of(measure.toll(), model, (int) leaves)
            .orElseThrow(
                () ->
                    new RefusedException(
                        worded(
                            "inversion is limited to values below 2^60; use {method simulation}"))),
        settings.workers(),
        null);
  }
}
