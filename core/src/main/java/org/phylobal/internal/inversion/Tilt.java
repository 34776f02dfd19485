package org.phylobal.internal.inversion;

import org.phylobal.internal.index.Lattice;
import org.phylobal.internal.support.Workers;

/**
 * The law of Y, a value's distance in steps from one extreme, reweighted by exp(−θY). For each size
 * it has ln E exp(−θY), and the mean and variance under that weighting.
 */
final class Tilt {
  /** Splits this much less likely, in logarithms, than the likeliest add nothing to a double. */
  private static final double NEGLIGIBLE = -48;

  final Lattice lattice;
  final boolean fromTop;
  final double theta;
  private final double[] logs;
  private final double[] means;
  private final double[] variances;

  Tilt(Lattice lattice, boolean fromTop, double theta) {
    this.lattice = lattice;
    this.fromTop = fromTop;
    this.theta = theta;
    int n = lattice.leaves();
    logs = new double[n + 1];
    means = new double[n + 1];
    variances = new double[n + 1];
    double[] terms = new double[n / 2 + 1];
    long[] gaps = new long[n / 2 + 1];
    for (int m = 2; m <= n; m++) {
      add(m, terms, gaps);
    }
  }

  /**
   * Fills each split's gap and the logarithm of its share of E exp(−θY), and returns the split with
   * the greatest.
   */
  int row(int m, double[] terms, long[] gaps) {
    Workers.stopIfInterrupted();
    lattice.model().logWeights(m, terms);
    int best = 1;
    for (int b = 1; b <= m / 2; b++) {
      gaps[b] = lattice.gap(m, b, fromTop);
      terms[b] += logs[b] + logs[m - b] - (gaps[b] <= 0 ? 0 : theta * (double) gaps[b]);
      if (terms[b] > terms[best]) {
        best = b;
      }
    }
    return best;
  }

  private void add(int m, double[] terms, long[] gaps) {
    int best = row(m, terms, gaps);
    double top = terms[best];
    double centre = (double) gaps[best] + means[best] + means[m - best];
    double sum = 0;
    double first = 0;
    double second = 0;
    for (int b = 1; b <= m / 2; b++) {
      if (terms[b] - top > NEGLIGIBLE) {
        double weight = Math.exp(terms[b] - top);
        double d = (double) gaps[b] + means[b] + means[m - b] - centre;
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

  double log() {
    return logs[lattice.leaves()];
  }

  double mean() {
    return means[lattice.leaves()];
  }

  double sd(int m) {
    return Math.sqrt(variances[m]);
  }

  double sd() {
    return sd(lattice.leaves());
  }

  /** Returns the logarithm of Chernoff's bound on P(Y ≤ y). */
  double bound(double y) {
    return log() + theta * y;
  }
}
