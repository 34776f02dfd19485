package org.phylobal;

import java.math.BigDecimal;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.support.Probability;

/**
 * How extreme a tree is under a null model. Probabilities are decimals, since they can be far below
 * a double's range.
 */
public final class PValue {
  private final Tails tails;

  PValue(Tails tails) {
    this.tails = tails;
  }

  /** Returns the probability of a value at most the one observed. */
  public BigDecimal lower() {
    return decimal(tails.lower());
  }

  /** Returns the probability of a value at least the one observed. */
  public BigDecimal upper() {
    return decimal(tails.upper());
  }

  /** Returns twice the smaller tail, capped at 1. */
  public BigDecimal twoSided() {
    return decimal(tails.twoSided());
  }

  /** Returns an estimate of the absolute error of the smaller tail. */
  public BigDecimal error() {
    return decimal(tails.error());
  }

  /**
   * Returns whether the smaller tail is only an upper bound, as when no simulated tree was as
   * extreme.
   */
  public boolean isBound() {
    return tails.isBound();
  }

  /** Returns "exact", "inversion", "enumeration" or "simulation". */
  public String method() {
    return tails.method().toString();
  }

  private static BigDecimal decimal(Probability probability) {
    return probability.decimal().stripTrailingZeros();
  }

  @Override
  public String toString() {
    return "p " + (isBound() ? "< " : "= ") + twoSided() + " (" + method() + ")";
  }
}
