package org.phylobal.internal.indices;

import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

/** A rescaling at one size: the reported value is offset + factor × total. */
public record RescalingAtSize(Rational offset, Rational factor) {
  /** The scale that changes nothing. */
  public static final RescalingAtSize NONE = new RescalingAtSize(Rational.ZERO, Rational.ONE);

  /** Returns the reported value of a sum of tolls. */
  public Number apply(Number total) {
    return Numbers.affine(offset, factor, total);
  }

  /** Returns the sum of tolls behind a reported value. The factor must not be zero. */
  public Number undo(Number value) {
    return offset.signum() == 0 && factor.equals(Rational.ONE)
        ? value
        : Numbers.affine(offset.negate().divide(factor), Rational.ONE.divide(factor), value);
  }
}
