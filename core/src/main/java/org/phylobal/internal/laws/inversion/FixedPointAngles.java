package org.phylobal.internal.laws.inversion;

/**
 * Angles as fractions of a turn in 64 bits, so that multiplying by a whole number and wrapping
 * around is exact.
 */
final class FixedPointAngles {
  static final double RADIANS = 2 * Math.PI * 0x1p-64;
  private static final int BITS = 10;
  private static final double[] COSINES = new double[1 << BITS];
  private static final double[] SINES = new double[1 << BITS];

  static {
    for (int i = 0; i < SINES.length; i++) {
      COSINES[i] = Math.cos(2 * Math.PI * i / SINES.length);
      SINES[i] = Math.sin(2 * Math.PI * i / SINES.length);
    }
  }

  private FixedPointAngles() {}

  /** Returns the angle of some radians from 0 to π. */
  static long of(double radians) {
    return (long) (radians / RADIANS);
  }

  /**
   * Sets out to in × exp(−i × angle × multiple), for each angle: from a table, and a short series
   * for the rest.
   */
  static void rotate(long[] angles, long multiple, ComplexBlock in, ComplexBlock out) {
    out.live = in.live;
    out.greatest = in.greatest;
    if (multiple == 0) {
      System.arraycopy(in.re, 0, out.re, 0, in.live);
      System.arraycopy(in.im, 0, out.im, 0, in.live);
      return;
    }
    for (int j = 0; j < in.live; j++) {
      long angle = -angles[j] * multiple;
      int coarse = (int) ((angle + (1L << (63 - BITS))) >>> (64 - BITS));
      double x = (double) (angle << BITS >> BITS) * RADIANS;
      double square = x * x;
      double fineCos = 1 + square * (square * (1.0 / 24) - 0.5);
      double fineSin = x + x * square * (square * (1.0 / 120) - 1.0 / 6);
      double cos = COSINES[coarse] * fineCos - SINES[coarse] * fineSin;
      double sin = SINES[coarse] * fineCos + COSINES[coarse] * fineSin;
      double re = in.re[j];
      double im = in.im[j];
      out.re[j] = re * cos - im * sin;
      out.im[j] = re * sin + im * cos;
    }
  }
}
