package org.phylobal.internal.laws.simulation;

import java.util.Arrays;

/**
 * Sorts draws. Most are whole numbers in a narrow range, which a radix sort orders ten times as
 * fast.
 */
final class Sorting {
  private static final int BITS = 11;
  private static final int FEWEST = 1000;
  private static final int MOST = 1_000_000;

  private Sorting() {}

  static void sort(double[] values) {
    boolean suits = values.length >= FEWEST && values.length <= MOST;
    int bitsInUse = 0;
    for (int i = 0; suits && i < values.length; i++) {
      suits = (int) values[i] == values[i] && values[i] >= 0;
      bitsInUse |= (int) values[i];
    }
    if (!suits) {
      Arrays.sort(values);
      return;
    }
    for (int shift = 0; shift < Integer.SIZE && bitsInUse >>> shift != 0; shift += BITS) {
      byDigit(values, shift);
    }
  }

  private static void byDigit(double[] values, int shift) {
    int mask = (1 << BITS) - 1;
    int[] starts = new int[mask + 2];
    for (double value : values) {
      starts[(((int) value >>> shift) & mask) + 1]++;
    }
    for (int digit = 1; digit <= mask; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (double value : values.clone()) {
      values[starts[((int) value >>> shift) & mask]++] = value;
    }
  }
}
