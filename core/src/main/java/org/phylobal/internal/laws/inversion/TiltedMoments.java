package org.phylobal.internal.laws.inversion;

import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.ValueGrid;
import org.phylobal.internal.support.Parallel;

/**
 * The law of Y, a value's distance in steps from one extreme, reweighted by exp(−θY). For each size
 * it has ln E exp(−θY), and the mean and variance under that weighting.
 */
final class TiltedMoments {
  /** Splits this much less likely, in logarithms, than the likeliest add nothing to a double. */
  private static final double NEGLIGIBLE = -48;

  final ValueGrid grid;
  final Strides strides;
  final boolean fromTop;
  final double theta;
  private final double[] logs;
  private final double[] means;
  private final double[] variances;

  TiltedMoments(ValueGrid grid, Strides strides, boolean fromTop, double theta) {
    this.grid = grid;
    this.strides = strides;
    this.fromTop = fromTop;
    this.theta = theta;
    int n = strides.leaves;
    logs = new double[n + 1];
    means = new double[n + 1];
    variances = new double[n + 1];
    double[] terms = new double[n / 2];
    long[] gaps = new long[n / 2];
    for (int m = 2; m <= n; m++) {
      add(m, terms, gaps);
    }
  }

  /**
   * Fills the gap of each of a band's splits, and the logarithm of its share of E exp(−θY). Returns
   * the split with the greatest.
   */
  int row(int m, Strides.Band band, double[] terms, long[] gaps) {
    Parallel.stopIfInterrupted();
    GuardedModel model = grid.model();
    double even = Math.log(2.0 / (m - 1));
    int count = band.count(m);
    int best = 0;
    for (int i = 0; i < count; i++) {
      int b = Math.min(band.sides[i], m - band.sides[i]);
      gaps[i] = grid.gap(m, b, fromTop);
      terms[i] =
          (model.isYule() && 2 * b < m ? even : model.logWeight(m, b))
              + band.logCount(i, m)
              + (logs[b] + logs[m - b] - (gaps[i] <= 0 ? 0 : theta * (double) gaps[i]));
      if (terms[i] > terms[best]) {
        best = i;
      }
    }
    return best;
  }

  private void add(int m, double[] terms, long[] gaps) {
    Strides.Band band = strides.of(m);
    int best = row(m, band, terms, gaps);
    double top = terms[best];
    double centre = (double) gaps[best] + means[band.sides[best]] + means[m - band.sides[best]];
    double sum = 0;
    double first = 0;
    double second = 0;
    int count = band.count(m);
    for (int i = 0; i < count; i++) {
      if (terms[i] - top > NEGLIGIBLE) {
        int b = band.sides[i];
        double weight = Math.exp(terms[i] - top);
        double d = (double) gaps[i] + means[b] + means[m - b] - centre;
        sum += weight;
        first += weight * d;
        second += weight * (d * d + variances[b] + variances[m - b]);
      }
    }
    logs[m] = top + Math.log(sum);
    means[m] = centre + first / sum;
    variances[m] = Math.max(0, second / sum - first / sum * first / sum);
  }

  double log(int m) {
    return logs[m];
  }

  double mean(int m) {
    return means[m];
  }

  double sd(int m) {
    return Math.sqrt(variances[m]);
  }

  /** Returns the logarithm of Chernoff's bound on P(Y ≤ y). */
  double bound(int m, double y) {
    return logs[m] + theta * y;
  }
}
