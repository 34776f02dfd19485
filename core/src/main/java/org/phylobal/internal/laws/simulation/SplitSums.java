package org.phylobal.internal.laws.simulation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.SplitList;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.PluginFault;

/** Sums several tolls over the splits of a tree that is never built. */
final class SplitSums {

  private final List<GuardedIndex> indices;
  private final SplitList held = new SplitList();
  private final double[] sums;
  private final @Nullable PluginFault[] faults;

  SplitSums(List<GuardedIndex> indices) {
    this.indices = indices;
    this.sums = new double[indices.size()];
    this.faults = new PluginFault[indices.size()];
  }

  void clear() {
    held.clear();
    Arrays.fill(sums, 0);
    Arrays.fill(faults, null);
  }

  /** Adds the split of m leaves whose smaller side has b. */
  void add(int m, int b) {
    if (held.isFull()) {
      Parallel.stopIfInterrupted();
      Arrays.setAll(sums, this::withHeld);
      held.clear();
    }
    held.add(m, b);
  }

  /** Adds the split into these two sides. */
  void join(int one, int other) {
    add(one + other, Math.min(one, other));
  }

  double total(GuardedIndex index) {
    int i = indices.indexOf(index);
    double total = withHeld(i);
    PluginFault fault = faults[i];
    if (fault != null) {
      throw fault;
    }
    return total;
  }

  private double withHeld(int i) {
    try {
      return faults[i] != null ? 0 : indices.get(i).toll().add(sums[i], held);
    } catch (PluginFault e) {
      faults[i] = e;
      return 0;
    }
  }
}
