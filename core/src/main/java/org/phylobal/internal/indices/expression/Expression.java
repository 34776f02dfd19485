package org.phylobal.internal.indices.expression;

import java.math.BigInteger;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

/** A parsed toll, or a part of one. */
public sealed interface Expression {
  /**
   * Returns the value in fractions, where a ≥ b. This is the definition, which the compiled forms
   * follow.
   */
  Rational exact(long a, long b);

  /** Returns whether it is a whole number at every split, by its form. */
  boolean isWhole();

  boolean isConstant();

  /** A number, which is whole only if it is written without a point. */
  record Constant(Rational value, boolean isWhole) implements Expression {
    public static Constant of(BigInteger whole) {
      return new Constant(Rational.of(whole), true);
    }

    @Override
    public Rational exact(long a, long b) {
      return value;
    }

    @Override
    public boolean isConstant() {
      return true;
    }
  }

  /** The larger side or the smaller. */
  record Side(boolean larger) implements Expression {
    @Override
    public Rational exact(long a, long b) {
      return Rational.of(larger ? a : b);
    }

    @Override
    public boolean isWhole() {
      return true;
    }

    @Override
    public boolean isConstant() {
      return false;
    }
  }

  /** An operation. The right side of one with a single argument is a constant. */
  record Operation(
      Operator operator, Expression left, Expression right, boolean isWhole, boolean isConstant)
      implements Expression {
    public static Operation of(Operator operator, Expression left, Expression right) {
      boolean whole =
          operator.rounds()
              || (operator.whole != null
                  && operator != Operator.DIVIDE
                  && left.isWhole()
                  && right.isWhole()
                  && (operator != Operator.POWER
                      || (right.isConstant() && right.exact(1, 1).signum() >= 0)));
      return new Operation(operator, left, right, whole, left.isConstant() && right.isConstant());
    }

    @Override
    public Rational exact(long a, long b) {
      Rational x = left.exact(a, b);
      Rational y = right.exact(a, b);
      // Roots and logarithms are rounded, so sqrt(2)^2 and log(8)/log(2) are only near their
      // values.
      if (operator.rounds() && (isRounded(left) || isRounded(right))) {
        Rational near =
            operator == Operator.FLOOR ? Rational.of(Numbers.floor(x.add(Rational.of(1, 2)))) : y;
        x =
            Math.abs(x.subtract(near).doubleValue()) <= 1e-14 * Math.abs(near.doubleValue())
                    && !isLone(left)
                ? near
                : x;
      }
      return Arithmetic.bounded(operator.exact.apply(x, y));
    }

    private static boolean isRounded(Expression part) {
      return !part.isWhole()
          && part instanceof Operation inner
          && (inner.operator.whole == null
              || inner.operator == Operator.POWER
              || isRounded(inner.left)
              || isRounded(inner.right));
    }

    /** One root, or one logarithm to base 2, is on the right side of every whole number. */
    private boolean isLone(Expression part) {
      return right.isWhole()
          && part instanceof Operation inner
          && (inner.operator == Operator.SQRT || inner.operator == Operator.LOG2)
          && !isRounded(inner.left);
    }
  }
}
