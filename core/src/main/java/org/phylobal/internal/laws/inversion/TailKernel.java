package org.phylobal.internal.laws.inversion;

/**
 * The factor 1/(1 − exp(−θ − it)) that turns a law's transform into that of its tail, on a circle
 * of some points.
 */
record TailKernel(double theta, long period) {
  double spacing() {
    return 2 * Math.PI / (double) period;
  }

  /** Returns the real part of the denominator. */
  double real(double t) {
    double half = Math.sin(t / 2);
    return -Math.expm1(-theta) + 2 * Math.exp(-theta) * half * half;
  }

  double imaginary(double t) {
    return Math.exp(-theta) * Math.sin(t);
  }

  /** Returns the weight of a term together with its mirror image. */
  double size(double t) {
    return 2 / Math.sqrt(real(t) * real(t) + imaginary(t) * imaginary(t)) / (double) period;
  }
}
