package org.phylobal.internal.inversion;

import java.util.Arrays;

/** A complex number for each of a block of frequencies, laid out for vector instructions. */
final class Wave {
  static final int BLOCK = 256;
  final double[] re = new double[BLOCK];
  final double[] im = new double[BLOCK];

  Wave fill(double real) {
    Arrays.fill(re, real);
    Arrays.fill(im, 0);
    return this;
  }

  double size(int j) {
    return Math.sqrt(re[j] * re[j] + im[j] * im[j]);
  }

  /** Adds weight × a × b. This is the inner loop of inversion. */
  void addProduct(double weight, Wave a, Wave b) {
    double[] ar = a.re;
    double[] ai = a.im;
    double[] br = b.re;
    double[] bi = b.im;
    // Two loops, as the JIT vectorises only a short body.

    for (int j = 0; j < BLOCK; j++) {
      re[j] += weight * (ar[j] * br[j] - ai[j] * bi[j]);
    }
    for (int j = 0; j < BLOCK; j++) {
      im[j] += weight * (ar[j] * bi[j] + ai[j] * br[j]);
    }
  }

  /**
   * Returns a bound on the size of every entry, and zeroes those that would slow the processor by
   * underflowing.
   */
  double trim(int count) {
    double greatest = 0;
    for (int j = 0; j < count; j++) {
      double size = Math.abs(re[j]) + Math.abs(im[j]);
      if (size < 1e-60) {
        re[j] = 0;
        im[j] = 0;
      }
      if (size > greatest) {
        greatest = size;
      }
    }
    return greatest;
  }
}
