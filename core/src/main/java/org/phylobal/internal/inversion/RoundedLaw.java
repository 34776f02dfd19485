package org.phylobal.internal.inversion;

import org.phylobal.api.Method;
import org.phylobal.internal.index.Toll;
import org.phylobal.internal.law.Law;
import org.phylobal.internal.law.Relayed;
import org.phylobal.internal.law.Tails;
import org.phylobal.spi.Rational;

/** The law of a real toll, as that of a large multiple of it rounded to whole numbers. */
public final class RoundedLaw extends Relayed {
  private static final int BITS = 33;

  private final double factor;

  /**
   * How far rounding can move a total: half a step for each split, and a little for the double that
   * holds it.
   */
  private final long slack;

  /** Takes the law of the rounded multiple. */
  public RoundedLaw(Law rounded, double factor, int leaves) {
    super(rounded);
    this.factor = factor;
    this.slack = leaves / 2 + 16L;
  }

  /** Returns the multiple that gives the largest tolls of some sizes about ten digits. */
  public static double factor(Toll toll, int leaves) {
    double largest = 0;
    for (int m = 2; m <= leaves; m = m == leaves ? m + 1 : Math.min(leaves, m + 1 + m / 16)) {
      for (int b = 1; b <= m / 2; b++) {
        largest = Math.max(largest, Math.abs(toll.real(m - b, b)));
      }
    }
    return largest == 0 ? 1 : Math.scalb(1.0, BITS - Math.getExponent(largest));
  }

  /** Each tail is widened by the rounding, so that ties stay ties. */
  @Override
  public Tails tails(Number total) {
    long rounded = Math.round(total.doubleValue() * factor);
    long least = law.candidate(0).longValue();
    long greatest = law.candidate(law.candidates() - 1).longValue();
    Tails low =
        law.tails(
            Rational.of(
                rounded > greatest + slack ? rounded : Math.min(greatest, rounded + slack)));
    Tails high =
        law.tails(
            Rational.of(rounded < least - slack ? rounded : Math.max(least, rounded - slack)));
    Tails smaller = high.upper().compareTo(low.lower()) < 0 ? high : low;
    return new Tails(
        low.lower(),
        high.upper(),
        smaller.error(),
        smaller.isBound(),
        Method.INVERSION,
        smaller.note());
  }

  @Override
  public Number candidate(long position) {
    return law.candidate(position).doubleValue() / factor;
  }
}
