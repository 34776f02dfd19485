package org.phylobal.internal.indices;

/**
 * A few hundred splits, held so that each toll can then be summed over them in a loop of its own.
 */
public final class SplitList {
  private static final int MOST = 512;

  final int[] sizes = new int[MOST];
  final int[] sides = new int[MOST];

  /** Each split's place in {@link TollTable#reals}. A large one has place 0, which holds NaN. */
  final int[] cells = new int[MOST];

  int count;
  private int largest;

  public void clear() {
    count = 0;
    largest = 0;
  }

  public boolean isFull() {
    return count == MOST;
  }

  /** Adds the split of m leaves whose smaller side has b. */
  public void add(int m, int b) {
    largest = Math.max(largest, m);
    cells[count] = m < TollTable.REAL_SIZES ? m * (TollTable.REAL_SIZES / 2) + b : 0;
    sizes[count] = m;
    sides[count++] = b;
  }

  boolean areSmall() {
    return largest < TollTable.REAL_SIZES;
  }

  /** Returns a sum plus each split's entry in a table. */
  double sum(double sum, double[] table) {
    double total = sum;
    for (int i = 0; i < count; i++) {
      total += table[cells[i]];
    }
    return total;
  }
}
