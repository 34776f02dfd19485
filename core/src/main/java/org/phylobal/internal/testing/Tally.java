package org.phylobal.internal.testing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** A weight for each distinct value, so that memory does not grow with the number of trees. */
final class Tally<K> {
  private final Map<K, long[]> weights = new HashMap<>();
  private final Comparator<? super K> order;
  private long total;

  Tally(Comparator<? super K> order) {
    this.order = order;
  }

  void add(K value, int weight) {
    weights.computeIfAbsent(value, key -> new long[1])[0] += weight;
    total += weight;
  }

  long total() {
    return total;
  }

  NavigableMap<K, Long> rising() {
    NavigableMap<K, Long> rising = new TreeMap<>(order);
    weights.forEach((value, weight) -> rising.merge(value, weight[0], Long::sum));
    return rising;
  }

  /** Returns the least value whose cumulative share reaches q. */
  Optional<K> quantile(double q) {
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
