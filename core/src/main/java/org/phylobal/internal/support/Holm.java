package org.phylobal.internal.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's adjustment of p-values for their number. */
public final class Holm {
  private Holm() {}

  /**
   * The k-th least of m p-values is multiplied by m − k + 1, and none falls below one before it.
   * They come back in the order given.
   */
  public static List<Probability> adjusted(List<Probability> values) {
    List<Integer> rising =
        IntStream.range(0, values.size())
            .boxed()
            .sorted(Comparator.comparing(values::get))
            .toList();
    List<Probability> adjusted = new ArrayList<>(values);
    Probability greatest = Probability.ZERO;
    for (int rank = 0; rank < rising.size(); rank++) {
      Probability multiple = values.get(rising.get(rank)).timesCapped(rising.size() - rank);
      greatest = multiple.compareTo(greatest) > 0 ? multiple : greatest;
      adjusted.set(rising.get(rank), greatest);
    }
    return adjusted;
  }
}
