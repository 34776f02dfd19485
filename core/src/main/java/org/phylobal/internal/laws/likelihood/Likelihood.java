package org.phylobal.internal.laws.likelihood;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Shape;

/** The joint probability of some independent binary shapes, rooted or not, under any model. */
public final class Likelihood {
  private static final int ONE_SHAPE_UP_TO = 3;

  /** How often each split occurs in the rooted shapes, by its size and then its smaller side. */
  private final NavigableMap<Long, long[]> tally = new TreeMap<>();

  private final List<UnrootedShape> unrooted = new ArrayList<>();
  private long[] splits = new long[0];
  private long[] counts = new long[0];
  private long unlikeHalves;
  private int mostLeaves;

  /** Adds a shape that is binary, but for the root of an unrooted one. */
  public Likelihood add(Shape shape, boolean rooted) {
    mostLeaves = Math.max(mostLeaves, shape.leaves());
    splits = new long[0];
    if (!rooted) {
      // Below six leaves there is one unrooted shape.
      unrooted.addAll(shape.leaves() < 6 ? List.of() : List.of(new UnrootedShape(shape)));
      return this;
    }
    int[] kind = kinds(shape);
    for (int node = 0; node < shape.nodes(); node++) {
      if (shape.leavesBelow(node) >= 4) {
        int a = shape.leavesBelow(shape.left(node));
        int b = shape.leavesBelow(shape.right(node));
        tally.computeIfAbsent((long) (a + b) << 32 | Math.min(a, b), split -> new long[1])[0]++;
        unlikeHalves += a == b && kind[shape.left(node)] != kind[shape.right(node)] ? 1 : 0;
      }
    }
    return this;
  }

  /** Numbers the subtrees below the root so that those of one shape agree. */
  private static int[] kinds(Shape shape) {
    Map<Long, Integer> kinds = new HashMap<>();
    int[] kind = new int[shape.nodes()];
    for (int node = 0; node < shape.root(); node++) {
      if (shape.leavesBelow(node) <= ONE_SHAPE_UP_TO) {
        kind[node] = shape.leavesBelow(node);
      } else {
        int one = kind[node - 1];
        int other = kind[node - 1 - shape.nodesBelow(node - 1)];
        long high = Math.max(one, other);
        kind[node] =
            kinds.computeIfAbsent(
                high * (high + 1) / 2 + Math.min(one, other),
                pair -> ONE_SHAPE_UP_TO + kinds.size() + 1);
      }
    }
    return kind;
  }

  static double logSymmetries(Shape shape) {
    int[] kind = kinds(shape);
    double log = 0;
    for (int node = 0; node < shape.nodes(); node++) {
      int[] children = shape.children(node);
      long different = IntStream.of(children).map(child -> kind[child]).distinct().count();
      log += different == children.length ? 0 : Math.log(children.length - different == 2 ? 6 : 2);
    }
    return log;
  }

  public int mostLeaves() {
    return mostLeaves;
  }

  /**
   * Returns the natural logarithm of the probability. Two halves of one size and unlike shapes can
   * arise in either order.
   */
  public double log(GuardedModel model) {
    Parallel.stopIfInterrupted();
    if (splits.length < tally.size()) {
      splits = tally.keySet().stream().mapToLong(Long::longValue).toArray();
      counts = tally.values().stream().mapToLong(count -> count[0]).toArray();
    }
    double sum = (double) unlikeHalves * Math.log(2);
    for (int i = splits.length - 1; i >= 0; i--) {
      sum += (double) counts[i] * model.logWeight((int) (splits[i] >> 32), (int) splits[i]);
    }
    for (UnrootedShape shape : unrooted) {
      Parallel.stopIfInterrupted();
      sum += shape.log(model);
    }
    return sum;
  }
}
