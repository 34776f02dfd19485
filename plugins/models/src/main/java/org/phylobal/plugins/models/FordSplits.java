package org.phylobal.plugins.models;

import org.phylobal.spi.Rational;

/** Ford's split probabilities: β = −1 − α, and c = α/2 + (1 − 2α) k(n − k)/(n(n − 1)). */
abstract class FordSplits extends GammaSplits {
  private final Rational half;
  private final Rational slope;
  private final double plainHalf;
  private final double plainSlope;

  FordSplits(Rational alpha) {
    super(Rational.of(-1).subtract(alpha));
    half = alpha.divide(Rational.of(2));
    slope = Rational.ONE.subtract(alpha).subtract(alpha);
    plainHalf = half.doubleValue();
    plainSlope = slope.doubleValue();
  }

  @Override
  final double factor(int n, int k) {
    return plainHalf + plainSlope * ((double) k * (n - k)) / ((double) n * (n - 1));
  }

  @Override
  final double logFactor(int n, int k) {
    return Math.log(factor(n, k));
  }

  @Override
  final Rational exactFactor(int n, int k) {
    return half.add(slope.multiply(Rational.of((long) k * (n - k), n * (n - 1L))));
  }
}
