package org.phylobal.spi;

import java.math.BigDecimal;

/**
 * The name and range of a model's parameter, such as {@code named("alpha").atLeast(0).below(1)}.
 */
public final class Parameter {
  private final String name;
  private final double lower;
  private final boolean hasLower;
  private final double upper;
  private final boolean hasUpper;

  private Parameter(String name, double lower, boolean hasLower, double upper, boolean hasUpper) {
    this.name = name;
    this.lower = lower;
    this.hasLower = hasLower;
    this.upper = upper;
    this.hasUpper = hasUpper;
  }

  /** Returns a parameter that may be any real number. */
  public static Parameter named(String name) {
    return new Parameter(name, Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
  }

  /** Returns this parameter with values greater than the bound. */
  public Parameter above(double bound) {
    return new Parameter(name, bound, false, upper, hasUpper);
  }

  /** Returns this parameter with values from the bound up. */
  public Parameter atLeast(double bound) {
    return new Parameter(name, bound, true, upper, hasUpper);
  }

  /** Returns this parameter with values less than the bound. */
  public Parameter below(double bound) {
    return new Parameter(name, lower, hasLower, bound, false);
  }

  /** Returns this parameter with values up to the bound. */
  public Parameter atMost(double bound) {
    return new Parameter(name, lower, hasLower, bound, true);
  }

  /** Returns the lower end of the range, which may be infinite. */
  public double lower() {
    return lower;
  }

  /** Returns the upper end of the range, which may be infinite. */
  public double upper() {
    return upper;
  }

  /** Returns whether the value is in range. */
  public boolean allows(double value) {
    return (hasLower ? value >= lower : value > lower)
        && (hasUpper ? value <= upper : value < upper);
  }

  /** Returns the range in words, such as "0 &lt;= alpha &lt; 1". */
  @Override
  public String toString() {
    if (Double.isInfinite(upper)) {
      return Double.isInfinite(lower)
          ? "any " + name
          : name + (hasLower ? " >= " : " > ") + text(lower);
    }
    String start = Double.isInfinite(lower) ? "" : text(lower) + (hasLower ? " <= " : " < ");
    return start + name + (hasUpper ? " <= " : " < ") + text(upper);
  }

  private static String text(double bound) {
    return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
  }
}
