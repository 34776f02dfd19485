package org.phylobal.plugins.models;

import java.util.Arrays;

/**
 * A sequence with x(1) = 1, given by the ratios of its terms, and extended as far as it is asked
 * for. Logarithms are summed with Kahan's correction, so they stay precise over millions of terms.
 */
final class Sequence {
  /** The ratio x(k)/x(k − 1). */
  interface Ratio {
    double at(int k, double logBefore);
  }

  private static final int MOST_PLAIN = 1 << 17;
  private final Ratio ratio;
  private volatile double[] logs = new double[2];
  private volatile double[] plain = new double[0];
  private double lost;

  Sequence(Ratio ratio) {
    this.ratio = ratio;
  }

  double log(int k) {
    double[] known = logs;
    return k < known.length ? known[k] : extend(k)[k];
  }

  /** Returns a term, or NaN if it is far out or too large or small to be multiplied safely. */
  double plain(int k) {
    double[] known = plain;
    if (k < known.length) {
      return known[k];
    }
    return k < MOST_PLAIN ? extendPlain(k)[k] : Double.NaN;
  }

  private synchronized double[] extend(int k) {
    if (k < logs.length) {
      return logs;
    }
    double[] longer = Arrays.copyOf(logs, Math.max(k + 1, logs.length + logs.length / 2));
    for (int i = logs.length; i < longer.length; i++) {
      double term = Math.log(ratio.at(i, longer[i - 1])) - lost;
      longer[i] = longer[i - 1] + term;
      lost = longer[i] - longer[i - 1] - term;
    }
    logs = longer;
    return longer;
  }

  private synchronized double[] extendPlain(int k) {
    double[] known = extend(k);
    double[] terms =
        Arrays.stream(known)
            .limit(MOST_PLAIN)
            .map(log -> Math.abs(log) < 150 ? Math.exp(log) : Double.NaN)
            .toArray();
    plain = terms;
    return terms;
  }
}
