package org.phylobal.internal.indices;

/** Computes many tolls of one size at once. */
public interface TollRow {
  /** Sets {@code out[b - from]} to f(m − b, b), for from ≤ b &lt; to. */
  void fill(int m, int from, int to, double[] out);
}
