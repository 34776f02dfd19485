package org.phylobal.internal.support;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A weight for each distinct value, so that memory does not grow with the number of trees. */
public final class Tally<K> {
  private final Map<K, long[]> weights = new HashMap<>();
  private final Comparator<? super K> order;
  private long total;

  public Tally(Comparator<? super K> order) {
    this.order = order;
  }

  public void add(K value, int weight) {
    weights.computeIfAbsent(value, key -> new long[1])[0] += weight;
    total += weight;
  }

  public long total() {
    return total;
  }

  public NavigableMap<K, Long> rising() {
    NavigableMap<K, Long> rising = new TreeMap<>(order);
    weights.forEach((value, weight) -> rising.merge(value, weight[0], Long::sum));
    return rising;
  }

  /** Returns the least value whose cumulative share reaches q. */
  public Optional<K> quantile(double q) {
    long reached = 0;
    for (Map.Entry<K, Long> entry : rising().entrySet()) {
      reached += entry.getValue();
      if (reached >= q * (double) total * (1 - 1e-12)) {
        return Optional.of(entry.getKey());
      }
    }
    return Optional.empty();
  }
}
