package org.phylobal.internal.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.support.Workers;
import org.phylobal.spi.Shape;

/** The probability of one binary shape under any model. */
public final class Likelihood {
  private final long[] splits;
  private final int[] counts;
  private final int unlikeHalves;

  /** Tallies a binary shape's splits. */
  public Likelihood(Shape shape) {
    Map<Long, Integer> tally = new TreeMap<>();
    Map<List<Integer>, Integer> kinds = new HashMap<>();
    int[] kind = new int[shape.nodes()];
    int unlike = 0;
    for (int node = 0; node < shape.nodes(); node++) {
      if (!shape.isLeaf(node)) {
        int left = shape.left(node);
        int right = shape.right(node);
        tally.merge(
            (long) shape.leavesBelow(node) << 32
                | Math.min(shape.leavesBelow(left), shape.leavesBelow(right)),
            1,
            Integer::sum);
        kind[node] =
            kinds.computeIfAbsent(
                List.of(Math.min(kind[left], kind[right]), Math.max(kind[left], kind[right])),
                pair -> kinds.size() + 1);
        unlike +=
            shape.leavesBelow(left) == shape.leavesBelow(right) && kind[left] != kind[right]
                ? 1
                : 0;
      }
    }
    splits = tally.keySet().stream().mapToLong(Long::longValue).toArray();
    counts = tally.values().stream().mapToInt(Integer::intValue).toArray();
    unlikeHalves = unlike;
  }

  /**
   * Returns the natural logarithm of the probability. Two halves of one size and unlike shapes can
   * arise in either order.
   */
  public double log(Model model) {
    Workers.stopIfInterrupted();
    double sum = unlikeHalves * Math.log(2);
    for (int i = splits.length - 1; i >= 0; i--) {
      int m = (int) (splits[i] >> 32);
      sum += m < 4 ? 0 : counts[i] * model.logWeight(m, (int) splits[i]);
    }
    return sum;
  }
}
