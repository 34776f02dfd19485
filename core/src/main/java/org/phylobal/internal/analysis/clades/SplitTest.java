package org.phylobal.internal.analysis.clades;

import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Numbers;

/**
 * The p of a node of m leaves whose largest child leaves s to the others: the probability of a
 * smaller side of at most s.
 */
final class SplitTest {
  /** Logarithms of p this close are equal, so that rounding cannot drop the observed split. */
  static final double TIE = 1e-10;

  private SplitTest() {}

  static double logP(GuardedModel model, int m, int s) {
    return logP(model, m, s, 0);
  }

  /**
   * As {@link #logP(GuardedModel, int, int)}, but any greater value will do once it is past a
   * bound.
   */
  static double logP(GuardedModel model, int m, int s, double bound) {
    if (s >= m / 2) {
      return 0;
    }
    if (model.isYule()) {
      return Math.log(2.0 * s / (m - 1));
    }
    double log = Double.NEGATIVE_INFINITY;
    for (int b = 1; b <= s && log <= bound + TIE; b++) {
      log = Numbers.logSum(log, model.logWeight(m, b));
    }
    return Math.min(0, log);
  }
}
