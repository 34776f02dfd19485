package org.phylobal.internal.laws.inversion;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.SoftLruCache;

/**
 * The threads and the memory that inversions share. Fewer threads work at once where the heap is
 * small.
 */
public final class WorkspacePool {
  private static final int BYTES_A_LEAF = 26 * ComplexBlock.BLOCK;

  private static final int STRIDES_KEPT = 8;

  final Parallel workers;
  private final Deque<SoftReference<Workspace>> idle = new ArrayDeque<>();
  private final SoftLruCache<Map.Entry<Integer, Strides.Kind>, Strides> strides =
      new SoftLruCache<>(STRIDES_KEPT);
  private long inUse;

  public WorkspacePool(Parallel workers) {
    this.workers = workers;
  }

  /** Returns strides, which are the same for every toll. */
  Strides strides(int leaves, Strides.Kind kind) {
    return strides.get(Map.entry(leaves, kind), key -> new Strides(leaves, kind));
  }

  /** Computes φ at a block of frequencies, for some sizes. */
  CharacteristicFunction at(TiltedSplits splits, long[] angles, int fewest, int most) {
    Workspace space = take(splits.leaves);
    try {
      return new CharacteristicFunction(splits, space.fit(splits.leaves), angles, fewest, most);
    } finally {
      giveBack(space, splits.leaves);
    }
  }

  private synchronized Workspace take(int leaves) {
    while (inUse > 0 && (inUse + leaves) * BYTES_A_LEAF > Runtime.getRuntime().maxMemory() / 3) {
      try {
        wait();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        Parallel.stopIfInterrupted();
      }
    }
    inUse += leaves;
    Workspace kept = idle.isEmpty() ? null : idle.pop().get();
    return kept == null ? new Workspace() : kept;
  }

  private synchronized void giveBack(Workspace space, int leaves) {
    inUse -= leaves;
    idle.push(new SoftReference<>(space));
    notifyAll();
  }
}
