package org.phylobal.plugins.depths;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** Sums and counts of depths that several indices share. */
final class Depths {
  private Depths() {}

  /** Each edge lies above as many leaves as its lower node has below it. */
  static long ofLeaves(Shape shape) {
    return IntStream.range(0, shape.root()).mapToLong(shape::leavesBelow).sum();
  }

  static long ofNodes(Shape shape) {
    return IntStream.range(0, shape.root()).mapToLong(shape::nodesBelow).sum();
  }

  /** Returns the number of nodes at each depth, down to the deepest. */
  static int[] widths(Shape shape) {
    return counts(shape, node -> true);
  }

  /** Returns the number of chosen nodes at each depth, down to the deepest. */
  static int[] counts(Shape shape, IntPredicate chosen) {
    int[] depths = shape.depths();
    int[] counts = new int[max(depths) + 1];
    for (int node = 0; node < depths.length; node++) {
      counts[depths[node]] += chosen.test(node) ? 1 : 0;
    }
    return counts;
  }

  static int max(int[] values) {
    int max = 0;
    for (int value : values) {
      max = Math.max(max, value);
    }
    return max;
  }

  static void requireTwoLeaves(Shape shape) {
    if (shape.leaves() < 2) {
      throw new UndefinedException("needs at least 2 leaves");
    }
  }
}
