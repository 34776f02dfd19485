package org.phylobal.internal.indices.expression;

import java.math.BigInteger;
import java.util.List;
import org.phylobal.spi.Rational;

/** Writes a sum of terms, each a fraction times a product, in the grammar of closed forms. */
public final class Terms {
  private final StringBuilder text = new StringBuilder();
  private int count;

  /** Adds coefficient × product; the product is empty for a constant. */
  public Terms add(Rational coefficient, String product) {
    return add(coefficient, List.of(product), List.of());
  }

  /** Adds a coefficient times some factors, over some others. */
  Terms add(Rational coefficient, List<String> above, List<String> below) {
    String product = String.join("*", above);
    if (coefficient.signum() != 0) {
      if (coefficient.signum() < 0) {
        text.append(count == 0 ? "-" : " - ");
      } else if (count > 0) {
        text.append(" + ");
      }
      BigInteger top = coefficient.numerator().abs();
      text.append(
          top.equals(BigInteger.ONE) && !product.isEmpty()
              ? product
              : product(top.toString(), product));
      String bottom =
          product(
              coefficient.isInteger() ? "" : coefficient.denominator().toString(),
              String.join("*", below));
      if (!bottom.isEmpty()) {

        text.append('/')
            .append(
                below.size() + (coefficient.isInteger() ? 0 : 1) > 1 ? "(" + bottom + ")" : bottom);
      }
      count++;
    }
    return this;
  }

  /** Returns the product of those factors that are not empty. */
  public static String product(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "*" + second;
  }

  /** Returns a power of a symbol, which is empty for the exponent 0. */
  public static String power(String symbol, int exponent) {
    if (exponent == 0) {
      return "";
    }
    return exponent == 1 ? symbol : symbol + "^" + exponent;
  }

  @Override
  public String toString() {
    return count == 0 ? "0" : text.toString();
  }
}
