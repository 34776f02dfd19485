package org.phylobal.plugins.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

/**
 * What beta-splitting and Ford's model share: w(n,k) = c(n,k) G(k) G(n − k)/G(n), where G(k) = (β +
 * 2)(β + 3)…(β + k)/k!, and w is monotone in k up to n/2.
 */
abstract class GammaSplits implements NullModel {
  private static final int WALKED = 8;
  private static final int WALKED_UP_TO = 64;
  private final Rational beta;
  private final Sequence gamma;
  private final List<Rational> exactGamma = new ArrayList<>(List.of(Rational.ONE, Rational.ONE));

  GammaSplits(Rational beta) {
    this.beta = beta;
    double fromTwo = beta.add(Rational.of(2)).doubleValue();
    this.gamma = new Sequence((k, log) -> (fromTwo + (k - 2)) / k);
  }

  /** Returns c(n,k), or NaN if only its logarithm is safe. */
  abstract double factor(int n, int k);

  abstract double logFactor(int n, int k);

  abstract Rational exactFactor(int n, int k);

  @Override
  public final double split(int n, int k) {
    double plain = gamma.plain(k) * gamma.plain(n - k) * factor(n, k) / gamma.plain(n);
    return Double.isNaN(plain) ? Math.exp(logSplit(n, k)) : plain;
  }

  @Override
  public final double logSplit(int n, int k) {
    return -gamma.log(n) + (gamma.log(k) + gamma.log(n - k)) + logFactor(n, k);
  }

  @Override
  public final synchronized Optional<Rational> exactSplit(int n, int k) {
    for (int i = exactGamma.size(); i <= n; i++) {
      exactGamma.add(
          exactGamma.get(i - 1).multiply(beta.add(Rational.of(i)).divide(Rational.of(i))));
    }
    return Optional.of(
        exactGamma
            .get(k)
            .multiply(exactGamma.get(n - k))
            .multiply(exactFactor(n, k))
            .divide(exactGamma.get(n)));
  }

  @Override
  public final int drawSplit(int n, RandomGenerator random) {
    double rest = random.nextDouble();
    for (int k = 1; k < (n <= WALKED_UP_TO ? n / 2 : WALKED); k++) {
      rest -= 2 * split(n, k);
      if (rest < 0) {
        return k;
      }
    }
    return n <= WALKED_UP_TO ? n / 2 : drawFar(n, random);
  }

  /** Draws by rejection under a staircase whose steps double in width. */
  private int drawFar(int n, RandomGenerator random) {
    double[] heights = new double[Integer.SIZE];
    double[] areas = new double[Integer.SIZE];
    int steps = 0;
    double before = split(n, WALKED);
    for (int start = WALKED; start <= n / 2; start *= 2) {
      double after = split(n, Math.min(n / 2, 2 * start));
      heights[steps] = Math.max(before, after);
      areas[steps + 1] = areas[steps] + heights[steps] * Math.min(start, n / 2 - start + 1);
      before = after;
      steps++;
    }
    while (true) {
      double area = random.nextDouble() * areas[steps];
      int step = 0;
      while (step + 1 < steps && area >= areas[step + 1]) {
        step++;
      }
      int start = WALKED << step;
      int k = start + random.nextInt(Math.min(start, n / 2 - start + 1));
      if (random.nextDouble() * heights[step] * (2 * k == n ? 2 : 1) <= split(n, k)) {
        return k;
      }
    }
  }
}
