package org.phylobal.internal.laws;

import static org.phylobal.internal.support.OptionNames.option;
import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.RescalingAtSize;
import org.phylobal.internal.indices.expression.Evaluation;
import org.phylobal.internal.indices.expression.Formula;
import org.phylobal.internal.laws.moments.CheckedForms;
import org.phylobal.internal.laws.moments.RecurrenceCache;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.MomentEstimate;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Rational;

/**
 * Chooses the method for a moment of one size, and applies it. A missing second index means the
 * mean of the first.
 */
final class MomentMethods {
  /**
   * Past these ratios of mean to spread, doubles keep about eight and three digits of a variance.
   */
  private static final double NEEDS_FRACTIONS = 1e8;

  private static final double HOPELESS = 1e13;
  private static final int QUICK_FRACTIONS = 1000;

  private final RecurrenceCache recurrences;
  private final CheckedForms checkedForms;
  private final ListedOrDrawnTrees trees;
  private final LawSettings settings;
  private final long leaves;

  MomentMethods(
      RecurrenceCache recurrences,
      CheckedForms checkedForms,
      ListedOrDrawnTrees trees,
      LawSettings settings,
      long leaves) {
    this.recurrences = recurrences;
    this.checkedForms = checkedForms;
    this.trees = trees;
    this.settings = settings;
    this.leaves = leaves;
  }

  /** Returns the moment as reported, after rescaling. */
  MomentEstimate moment(GuardedIndex one, @Nullable GuardedIndex other) {
    RescalingAtSize scale = one.scale(leaves);
    Rational factor =
        other == null ? scale.factor() : scale.factor().multiply(other.scale(leaves).factor());
    MomentEstimate moment =
        ofTotals(one, other).scaled(other == null ? scale.offset() : Rational.ZERO, factor);
    boolean fraction =
        settings.exact()
            && (moment.method() != Method.CLOSED_FORM || recurrences.isExact(one, other));
    return fraction
        ? moment
        : new MomentEstimate(
            Numbers.approximate(moment.value()), moment.method(), moment.standardError());
  }

  OptionalDouble unsimulatedMean(GuardedIndex index) {
    for (ClosedForm form : checkedForms.forms(index, null)) {
      if (form.holdsAt(leaves)) {
        return OptionalDouble.of(
            Evaluation.close(Formula.parse(form.formula()), leaves).doubleValue());
      }
    }
    return isQuick()
        ? OptionalDouble.of(recurrences.table(index, null, (int) leaves)[(int) leaves])
        : OptionalDouble.empty();
  }

  boolean isQuick() {
    return leaves
        <= (recurrences.model().isYule() ? Limits.QUICK_RECURRENCE_YULE : Limits.QUICK_RECURRENCE);
  }

  private MomentEstimate ofTotals(GuardedIndex one, @Nullable GuardedIndex other) {
    Method asked = settings.moments();
    if (asked == Method.SIMULATION) {
      return trees.simulated(one, other);
    }
    if (asked == Method.ENUMERATION) {
      return trees.enumerated(one, other);
    }
    if (trees.areCentred() || !one.isRecursive() || (other != null && !other.isRecursive())) {
      if (asked != null) {
        throw new RefusedException(
            option("method", asked) + " needs a recursive index; use enumeration or simulation");
      }
      return leaves <= Limits.QUICK_ENUMERATION
              || (settings.exact() && leaves <= Limits.ENUMERATION)
          ? trees.enumerated(one, other)
          : trees.simulated(one, other);
    }
    boolean exact = settings.exact() && recurrences.isExact(one, other);
    boolean early = false;
    for (ClosedForm form :
        asked == Method.RECURRENCE ? List.<ClosedForm>of() : checkedForms.forms(one, other)) {
      if (form.holdsAt(leaves)) {
        Formula formula = Formula.parse(form.formula());
        return new MomentEstimate(
            exact ? Evaluation.exact(formula, leaves) : Evaluation.close(formula, leaves),
            Method.CLOSED_FORM,
            null);
      }
      early |= leaves < form.first();
    }
    if (asked == Method.CLOSED_FORM && !early) {
      throw new RefusedException(
          "no closed form is known for this under "
              + recurrences.model().label()
              + worded("; leave out {method}"));
    }
    return byRecurrence(one, other, exact, asked != null);
  }

  private MomentEstimate byRecurrence(
      GuardedIndex one, @Nullable GuardedIndex other, boolean exact, boolean asked) {

    if (exact) {
      Limits.require(
          leaves,
          recurrences.model().exactLimit(),
          "the recurrence in exact fractions",
          worded("leave out {exact}"));
      return new MomentEstimate(
          recurrences.exact(one, other, (int) leaves), Method.RECURRENCE, null);
    }
    if (!asked && !isQuick()) {
      return trees.simulated(one, other);
    }
    Limits.require(leaves, Limits.RECURRENCE, "the recurrence", worded("leave out {method}"));
    double cancelled = other == null ? 0 : Math.max(cancelled(one), cancelled(other));
    if (cancelled > NEEDS_FRACTIONS
        && recurrences.isExact(one, other)
        && leaves <= Math.min(QUICK_FRACTIONS, recurrences.model().exactLimit())) {
      return new MomentEstimate(
          recurrences.exact(one, other, (int) leaves), Method.RECURRENCE, null);
    }
    RefusedException.unless(
        cancelled <= HOPELESS,
        "its total is so nearly the same in every tree that rounding hides its variance; take the"
            + " constant part out of its toll");
    return new MomentEstimate(
        recurrences.table(one, other, (int) leaves)[(int) leaves], Method.RECURRENCE, null);
  }

  /** Returns how many times an integer toll's mean is its spread, or its step. */
  private double cancelled(GuardedIndex index) {
    int n = (int) leaves;
    return !index.hasIntegerToll()
        ? 0
        : Math.abs(recurrences.table(index, null, n)[n])
            / Math.max(1, Math.sqrt(recurrences.table(index, index, n)[n]));
  }
}
