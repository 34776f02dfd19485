package org.phylobal.internal.indices.expression;

import static org.phylobal.internal.support.OptionNames.worded;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

/**
 * The value of a formula at one n. Division by zero, or a sum up to a negative number, throws
 * ArithmeticException.
 */
public final class Evaluation {
  private static final int GREATEST_POWER = 1000;
  private final Rational n;
  private final boolean exact;
  private final Map<String, Rational> sums = new HashMap<>();

  private Evaluation(long n, boolean exact) {
    this.n = Rational.of(n);
    this.exact = exact;
  }

  /** Returns the value as a fraction. */
  public static Rational exact(Formula formula, long n) {
    return new Evaluation(n, true).of(formula);
  }

  /**
   * Returns the value in constant time. Only the harmonic sums are rounded, and those to over 40
   * digits, so terms that cancel cost a double no precision.
   */
  public static Rational close(Formula formula, long n) {
    return new Evaluation(n, false).of(formula);
  }

  private Rational of(Formula formula) {
    if (formula instanceof Formula.Constant constant) {
      return constant.value();
    }
    if (formula instanceof Formula.Negation negation) {
      return of(negation.operand()).negate();
    }
    if (formula instanceof Formula.Operation operation) {
      return apply(operation.operator(), of(operation.left()), of(operation.right()));
    }
    if (formula instanceof Formula.Call call) {
      BigInteger whole = Numbers.floor(of(call.argument()));
      return call.function().equals("floor")
          ? Rational.of(whole)
          : sums.computeIfAbsent(call.function() + " " + whole, key -> sum(call.function(), whole));
    }
    return n;
  }

  private Rational sum(String function, BigInteger upTo) {
    if (upTo.signum() < 0) {
      throw new ArithmeticException(function + " of a negative number");
    }
    if (!exact) {
      return HarmonicSums.close(function, upTo);
    }
    Limits.require(
        n.longValue(),
        Limits.EXACT_FORMULA,
        "an exact fraction with harmonic sums",
        worded("leave out {exact}"));
    return HarmonicSums.exact(function, upTo.intValueExact());
  }

  static Rational apply(char operator, Rational left, Rational right) {
    return switch (operator) {
      case '+' -> left.add(right);
      case '-' -> left.subtract(right);
      case '*' -> left.multiply(right);
      case '/' -> left.divide(right);
      case '%' -> left.subtract(right.multiply(Rational.of(Numbers.floor(left.divide(right)))));
      default -> power(left, right);
    };
  }

  private static Rational power(Rational base, Rational exponent) {
    if (!exponent.isInteger()) {
      throw new ArithmeticException("a power that is not whole");
    }
    if (base.equals(Rational.ONE.negate())) {
      return exponent.numerator().testBit(0) ? base : Rational.ONE;
    }
    if (Math.abs(exponent.doubleValue()) > GREATEST_POWER) {
      throw new ArithmeticException("a power above " + GREATEST_POWER);
    }
    int times = Math.abs(exponent.intValue());
    Rational power = Rational.of(base.numerator().pow(times), base.denominator().pow(times));
    return exponent.signum() < 0 ? Rational.ONE.divide(power) : power;
  }
}
