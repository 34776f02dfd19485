package org.phylobal.app.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.spi.Rational;

/** Writes a cell: null, text, a number, a probability, or one of the two wrappers here. */
public final class Cells {
  static final String MISSING = "NA";
  private static final int LONGEST_NUMBER_SHOWN = 30;

  private Cells() {}

  /** Text that the program composed, such as a formula, which is written as it is. */
  public record Verbatim(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /** A probability that is only an upper bound. */
  public record Bound(Probability probability) {}

  /**
   * Returns the cell as null, or as the simplest type that carries it: a fraction only if fractions
   * are wanted.
   */
  static @Nullable Object plain(@Nullable Object cell, boolean exact) {
    if (cell instanceof Double real) {
      return real.isNaN() ? null : real;
    }
    if (cell instanceof String text) {
      return text.isEmpty() ? null : text;
    }
    if (cell instanceof Rational value) {
      return exact || value.isInteger() ? value : Numbers.approximate(value);
    }
    if (cell instanceof Bound bound) {
      return plain(bound.probability(), false);
    }
    if (cell instanceof Probability p) {
      return exact && p.fraction().isPresent()
          ? p.fraction().get()
          : p.isTiny() ? p.decimal() : (Object) p.doubleValue();
    }
    return cell;
  }

  /** Returns the cell in full precision. */
  public static String full(@Nullable Object cell, boolean exact) {
    Object plain = plain(cell, exact);
    if (plain instanceof Double real) {
      return real(real);
    }
    if (plain instanceof Rational value
        && value.isInteger()
        && value.numerator().bitLength() < Long.SIZE) {
      return Long.toString(value.numerator().longValue());
    }
    return plain == null
        ? MISSING
        : plain instanceof BigDecimal wide ? scientific(wide) : plain.toString();
  }

  /** The shortest text that reads back as the same double, alike on every JDK. */
  private static String real(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = NumberOutput.toString(value, true);
    return text.indexOf('E') < 0
        ? text
        : Math.abs(value) >= 1 && Math.abs(value) < 1e15
            ? new BigDecimal(text).toPlainString()
            : text.replace(".0E", "E").replace('E', 'e');
  }

  /** Returns the cell for people, with a real number rounded. */
  public static String rounded(@Nullable Object cell, int digits, boolean exact) {
    Object plain = plain(cell, exact);
    String text = full(plain, exact);
    if (plain instanceof Rational value && !exact && text.length() > LONGEST_NUMBER_SHOWN) {
      return scientific(Numbers.decimal(value, new MathContext(digits)));
    }
    if (!(plain instanceof BigDecimal || (plain instanceof Double real && Double.isFinite(real)))) {
      return Texts.printable(text);
    }
    BigDecimal value = new BigDecimal(text);
    int magnitude = value.precision() - value.scale();
    boolean fixed = value.signum() == 0 || (magnitude > -4 && magnitude <= 15);
    value =
        value.round(
            new MathContext(
                fixed ? Math.max(digits, magnitude) : digits,
                cell instanceof Bound ? RoundingMode.UP : RoundingMode.HALF_EVEN));
    return (cell instanceof Bound ? "<" : "")
        + (fixed ? value.stripTrailingZeros().toPlainString() : scientific(value));
  }

  private static String scientific(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }
}
