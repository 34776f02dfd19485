package org.phylobal.internal.laws.result;

import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

/**
 * A mean or a covariance.
 *
 * @param standardError null unless simulated
 */
public record MomentEstimate(Number value, Method method, @Nullable Number standardError) {
  public MomentEstimate scaled(Rational offset, Rational factor) {
    Rational size = factor.signum() < 0 ? factor.negate() : factor;
    return new MomentEstimate(
        Numbers.affine(offset, factor, value),
        method,
        standardError == null ? null : Numbers.affine(Rational.ZERO, size, standardError));
  }
}
