package org.phylobal.spi;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;

/**
 * Says that on the binary trees of each size an index is a strictly rising, or a strictly falling,
 * function of another. It then has that one's p-values, and its moments too if the function is
 * linear. The claim is checked on some trees before it is used.
 */
public final class Monotone {
  private final String base;
  private final DoubleBinaryOperator function;

  private Monotone(String base, DoubleBinaryOperator function) {
    this.base = Objects.requireNonNull(base);
    this.function = Objects.requireNonNull(function);
  }

  /**
   * Returns the claim.
   *
   * @param base the other index's id
   * @param function the value, from the number of leaves and that index's value
   */
  public static Monotone of(String base, DoubleBinaryOperator function) {
    return new Monotone(base, function);
  }

  /** Returns the other index's id. */
  public String base() {
    return base;
  }

  /**
   * Returns the value on a binary tree of some leaves, on which the other index has a given value.
   */
  public double value(long leaves, double ofBase) {
    return function.applyAsDouble((double) leaves, ofBase);
  }
}
