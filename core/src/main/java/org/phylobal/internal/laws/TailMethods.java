package org.phylobal.internal.laws;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.Optional;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.ValueGrid;
import org.phylobal.internal.laws.result.ForwardingLaw;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.laws.result.TotalLaw;
import org.phylobal.internal.support.Lazy;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.RefusedException;

/** Chooses the method for a null distribution of one size, and applies it. */
final class TailMethods {
  /**
   * Products in a convolution that takes no noticeable time, and in the longest that is attempted.
   */
  private static final double QUICK_COUNTING = 3e7;

  private static final double COUNTING = 1.2e11;
  private static final double EXACT_COUNTING = 1.5e8;
  private static final int MOST_COUNTED_LEAVES = 3_000;

  /**
   * Simulation is tried where inversion's error is this share of p or more, which is 5% of a tail.
   */
  private static final int FALLBACK_SHARE = 40;

  private final GuardedModel model;
  private final SizeRangeCache shared;
  private final ListedOrDrawnTrees trees;
  private final LawSettings settings;
  private final long leaves;

  TailMethods(
      GuardedModel model,
      SizeRangeCache shared,
      ListedOrDrawnTrees trees,
      LawSettings settings,
      long leaves) {
    this.model = model;
    this.shared = shared;
    this.trees = trees;
    this.settings = settings;
    this.leaves = leaves;
  }

  /**
   * Returns the law by the method asked for, or the best that is quick; if every value is to be
   * listed, the best that lists them.
   */
  TotalLaw law(GuardedIndex index, boolean listed) {
    Method asked = settings.tails();
    if (asked == Method.SIMULATION) {
      return trees.simulatedLaw(index);
    }
    if (asked == Method.ENUMERATION) {
      return trees.enumeratedLaw(index);
    }
    if (asked == Method.INVERSION) {
      return inverted(index, listed);
    }
    Optional<RootSplits> root =
        trees.areCentred()
            ? Optional.empty()
            : RootSplits.of(index, model, leaves, settings.exact());
    if (root.isPresent()) {
      return root.get().law();
    }
    boolean onLattice = index.hasIntegerToll() && !trees.areCentred();
    // A toll that uses n has too many values to count for long, so its list is simulated, and not
    // refused.

    boolean insist = asked == Method.EXACT || (onLattice && listed && !index.standsIn());
    int quick = model.isYule() ? Limits.QUICK_INVERSION : Limits.QUICK_PLAIN_INVERSION;
    int reach = insist ? MOST_COUNTED_LEAVES : quick;
    SizeRangeCache.Shared laws =
        onLattice && leaves <= reach ? shared.of(index, (int) leaves).orElse(null) : null;
    boolean fractions = settings.exact() && model.isExact();
    double fractionBound = EXACT_COUNTING / (model.isYule() ? 1 : 10);
    if (fractions
        && laws != null
        && leaves <= model.exactLimit()
        && laws.grid.isCountable((int) leaves, fractionBound)) {
      return laws.counting.exact((int) leaves);
    }
    // Where fractions are out of reach, a test gives decimals, but a list asked for is refused.
    boolean onlyFractions = insist && fractions;
    if (!onlyFractions
        && laws != null
        && laws.grid.isCountable((int) leaves, insist ? COUNTING : QUICK_COUNTING)) {
      return laws.counting.approximate((int) leaves);
    }
    if (leaves <= (insist || settings.exact() ? Limits.ENUMERATION : Limits.QUICK_ENUMERATION)) {
      return trees.enumeratedLaw(index);
    }
    if (onlyFractions) {
      Limits.require(
          leaves,
          Math.min(model.exactLimit(), countable(index, fractionBound)),
          "the whole distribution of this index in fractions",
          worded("leave out {exact}"));
    } else if (insist) {
      Limits.require(
          leaves,
          countable(index, COUNTING),
          "counting the whole distribution of this index",
          listed ? worded("use {quantiles} or {method simulation}") : worded("leave out {method}"));
    }
    boolean real =
        index.isRecursive()
            && !index.hasIntegerToll()
            && !trees.areCentred()
            && !listed
            && leaves <= Limits.QUICK_REAL_INVERSION;
    return (real ? shared.of(index, (int) leaves) : Optional.ofNullable(listed ? null : laws))
        .filter(found -> leaves <= Limits.QUICK_PLAIN_INVERSION || found.inverter().isSmooth())
        .map(found -> orSimulated(found.inverted((int) leaves), index))
        .orElseGet(() -> trees.simulatedLaw(index));
  }

  private TotalLaw orSimulated(TotalLaw inverted, GuardedIndex index) {
    Lazy<TotalLaw> simulated = new Lazy<>(settings.workers(), () -> trees.simulatedLaw(index));
    return new ForwardingLaw(inverted) {
      @Override
      public Tails tails(Number total) {
        Tails found = law.tails(total);
        if (found.error().timesCapped(FALLBACK_SHARE).compareTo(found.twoSided()) < 0) {
          return found;
        }
        Tails drawn = simulated.get().tails(total);
        return drawn.error().compareTo(found.error()) < 0 ? drawn : found;
      }
    };
  }

  /** Returns the most leaves whose distribution can be counted. */
  private int countable(GuardedIndex index, double bound) {
    int low = Limits.ENUMERATION;
    for (int high = (int) Math.min(leaves, MOST_COUNTED_LEAVES + 1);
        index.hasIntegerToll() && high - low > 1; ) {
      int middle = Math.min(2 * low, (low + high) / 2);
      if (ValueGrid.of(index.toll(), model, middle)
          .filter(grid -> grid.isCountable(middle, bound))
          .isPresent()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private TotalLaw inverted(GuardedIndex index, boolean listed) {
    if (listed) {
      throw new RefusedException(
          worded("inversion gives tails, not a list of values; add {quantiles}"));
    }
    RefusedException.unless(
        index.isRecursive(), worded("{method inversion} needs a recursive index; use simulation"));
    Limits.require(leaves, Limits.INVERSION, "inversion", worded("use {method simulation}"));
    SizeRangeCache.Shared laws =
        shared
            .of(index, (int) leaves)
            .orElseThrow(
                () ->
                    new RefusedException(
                        worded(
                            "inversion is limited to values below 2^60; use {method simulation}")));
    Limits.require(
        leaves,
        leaves > Limits.PLAIN_INVERSION && laws.inverter().isSmooth()
            ? Limits.INVERSION
            : Limits.PLAIN_INVERSION,
        "inversion of a toll that is not smooth",
        worded("use {method simulation}"));
    return laws.inverted((int) leaves);
  }
}
