package org.phylobal.plugins.models;

import org.phylobal.spi.Rational;

/** Ford's split probabilities: β = −1 − α, and c = α/2 + (1 − 2α) k(n − k)/(n(n − 1)). */
abstract class FordSplits extends GammaSplits {
  private final Rational half;
  private final Rational slope;
  private final double plain;
  private final double complement;

  FordSplits(Rational alpha) {
    super(Rational.of(-1).subtract(alpha));
    half = alpha.divide(Rational.of(2));
    slope = Rational.ONE.subtract(alpha).subtract(alpha);
    plain = alpha.doubleValue();
    complement = Rational.ONE.subtract(alpha).doubleValue();
  }

  @Override
  final double factor(int n, int k) {
    // As a sum of terms that are never negative, so that nothing cancels as α nears 1.
    double share = (double) k * (n - k) / ((double) n * (n - 1));
    return complement * share + plain * (0.5 - share);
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
