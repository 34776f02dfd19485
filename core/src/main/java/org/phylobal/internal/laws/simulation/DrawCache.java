package org.phylobal.internal.laws.simulation;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.support.Parallel;

/**
 * Simulated values by index. Drawing costs more than measuring, so the first index asked for brings
 * its companions with it. The values give way when memory is short, and are then drawn again.
 */
final class DrawCache {
  private final Function<List<GuardedIndex>, Map<GuardedIndex, Draws>> simulate;
  private final List<GuardedIndex> companions;
  private final Parallel workers;
  private final ReentrantLock lock = new ReentrantLock();
  private final Map<GuardedIndex, SoftReference<Draws>> known = new HashMap<>();

  DrawCache(
      Function<List<GuardedIndex>, Map<GuardedIndex, Draws>> simulate,
      List<GuardedIndex> companions,
      Parallel workers) {
    this.simulate = simulate;
    this.companions = companions;
    this.workers = workers;
  }

  Draws of(GuardedIndex index) {
    return workers.holding(lock, () -> find(index)).whole();
  }

  private Draws find(GuardedIndex index) {
    SoftReference<Draws> kept = known.get(index);
    Draws draws = kept == null ? null : kept.get();
    if (draws != null) {
      return draws;
    }
    Map<GuardedIndex, Draws> batch =
        simulate.apply(
            Stream.concat(
                    Stream.of(index),
                    companions.stream()
                        .filter(
                            other ->
                                other.isRecursive() == index.isRecursive()
                                    && !known.containsKey(other)))
                .distinct()
                .toList());
    batch.forEach((other, values) -> known.put(other, new SoftReference<>(values)));
    return Objects.requireNonNull(batch.get(index));
  }
}
