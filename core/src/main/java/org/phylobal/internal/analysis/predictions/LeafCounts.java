package org.phylobal.internal.analysis.predictions;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.RefusedException;

/** Numbers of leaves, in the order asked for. */
public record LeafCounts(List<Long> asked) {
  /** Refuses a size below 1. */
  public static LeafCounts of(long... leaves) {
    RefusedException.unless(
        LongStream.of(leaves).allMatch(size -> size >= 1), "a tree has at least one leaf");
    return new LeafCounts(LongStream.of(leaves).boxed().toList());
  }

  /**
   * Computes something for each size, the largest first, since its recurrence serves the smaller
   * ones.
   */
  <T> List<T> largestFirst(LongFunction<T> work) {
    Map<Long, T> results = new HashMap<>();
    for (long size : new TreeSet<>(asked).descendingSet()) {
      Parallel.stopIfInterrupted();
      results.put(size, work.apply(size));
    }
    return asked.stream().map(size -> Objects.requireNonNull(results.get(size))).toList();
  }
}
