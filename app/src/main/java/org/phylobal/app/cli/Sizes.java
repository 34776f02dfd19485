package org.phylobal.app.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.phylobal.internal.support.Numbers;

/** Parses numbers of leaves: "100", "3..9", "10,100,1000". */
final class Sizes {
  private static final int MOST = 100_000;

  private Sizes() {}

  static List<Long> parse(String text) {
    List<Long> sizes = new ArrayList<>();
    for (String part : text.split(",", -1)) {
      int dots = part.indexOf("..");
      long first = one(dots < 0 ? part : part.substring(0, dots));
      long last = dots < 0 ? first : one(part.substring(dots + 2));
      Subcommand.require(first <= last, "-n " + part + " runs backward");
      Subcommand.require(
          last - first < MOST - sizes.size(),
          "-n is limited to " + Numbers.grouped(MOST) + " sizes at a time");
      LongStream.rangeClosed(first, last).forEach(sizes::add);
    }
    return sizes;
  }

  static long one(String text) {
    long size;
    try {
      size = new BigDecimal(text.strip()).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      size = 0;
    }
    Subcommand.require(
        size >= 1, "-n needs a whole number of leaves from 1 to 2^63 - 1, not '" + text + "'");
    return size;
  }

  /**
   * Computes something for each size, the largest first, since its recurrence serves the smaller
   * ones.
   */
  static <T> List<T> largestFirst(List<Long> sizes, LongFunction<T> work) {
    Map<Long, T> results = new HashMap<>();
    for (long size : new TreeSet<>(sizes).descendingSet()) {
      results.put(size, work.apply(size));
    }
    return sizes.stream().map(size -> Objects.requireNonNull(results.get(size))).toList();
  }
}
