package org.phylobal.internal.trial;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.phylobal.api.Verdict;
import org.phylobal.internal.law.Tails;
import org.phylobal.internal.support.Numbers;

/**
 * The results of one index over a sample of trees of one size. It keeps a count for each distinct
 * value, not each tree.
 */
public final class Summary {
  private final NavigableMap<Number, Tally> values = new TreeMap<>(Numbers::order);
  private final double level;
  private long trees;
  private long tested;
  private long testedWeight;
  private long low;
  private long high;

  private static final class Tally {
    Result result;
    long valued;
    long tested;

    Tally(Result result) {
      this.result = result;
    }
  }

  /** Takes the level at which a tree counts as rejected. */
  public Summary(double level) {
    this.level = level;
  }

  /** Adds one tree's result, with its weight in quantiles and shares. */
  public void add(Result result, int weight) {
    trees++;
    Number value = result.value();
    Tails tails = result.tails();
    if (value == null) {
      return;
    }
    Tally tally = values.computeIfAbsent(value, key -> new Tally(result));
    tally.valued += weight;
    Optional<Verdict> verdict = result.verdict(level);
    if (tails != null && verdict.isPresent()) {
      tally.result = result;
      tally.tested += weight;
      tested++;
      testedWeight += weight;
      boolean rejected = verdict.get() != Verdict.CONSISTENT;
      high += rejected && tails.isHigh() ? weight : 0;
      low += rejected && !tails.isHigh() ? weight : 0;
    }
  }

  public long trees() {
    return trees;
  }

  public long untested() {
    return trees - tested;
  }

  /** Returns the share of tested trees rejected in the lower tail, or NaN. */
  public double shareLow() {
    return (double) low / (double) testedWeight;
  }

  /** Returns the share of tested trees rejected in the upper tail, or NaN. */
  public double shareHigh() {
    return (double) high / (double) testedWeight;
  }

  /**
   * Returns how many trees have each value: the tested trees, or if there are none, all that have a
   * value.
   */
  public Map<Number, Long> counts() {
    Map<Number, Long> counts = new LinkedHashMap<>();
    values.forEach(
        (value, tally) -> {
          if (count(tally) > 0) {
            counts.put(value, count(tally));
          }
        });
    return counts;
  }

  private long count(Tally tally) {
    return tested > 0 ? tally.tested : tally.valued;
  }

  /** Returns the result of the least value whose cumulative share reaches q. */
  public Optional<Result> atQuantile(double q) {
    return select(new ArrayList<>(values.values()), q);
  }

  /** Returns the result with the median p-value. */
  public Optional<Result> atMedianP() {
    return select(
        values.values().stream()
            .filter(tally -> tally.tested > 0)
            .sorted(
                Comparator.comparing(
                    tally -> Objects.requireNonNull(tally.result.tails()).twoSided()))
            .toList(),
        0.5);
  }

  private Optional<Result> select(List<Tally> ordered, double q) {
    double wanted = q * (double) ordered.stream().mapToLong(this::count).sum() * (1 - 1e-12);
    long reached = 0;
    for (Tally tally : ordered) {
      reached += count(tally);
      if (reached > 0 && reached >= wanted) {
        return Optional.of(tally.result);
      }
    }
    return Optional.empty();
  }
}
