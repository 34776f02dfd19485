package org.phylobal.internal.law;

import org.phylobal.api.Method;
import org.phylobal.internal.support.Probability;

/**
 * The probabilities of a value at most, and at least, the one observed.
 *
 * @param error an estimate of the absolute error of the smaller tail
 * @param isBound whether the smaller tail is only an upper bound
 * @param note a caveat, or an empty string
 */
public record Tails(
    Probability lower,
    Probability upper,
    Probability error,
    boolean isBound,
    Method method,
    String note) {
  /** Returns whether the upper tail is the smaller. */
  public boolean isHigh() {
    return upper.compareTo(lower) < 0;
  }

  /** Returns twice the smaller tail, capped at 1. */
  public Probability twoSided() {
    return (isHigh() ? upper : lower).timesCapped(2);
  }

  public Tails swapped() {
    return new Tails(upper, lower, error, isBound, method, note);
  }
}
