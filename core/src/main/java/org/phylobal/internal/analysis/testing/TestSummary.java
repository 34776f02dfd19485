package org.phylobal.internal.analysis.testing;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.SampleSummary;
import org.phylobal.api.TestedAs;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.Tally;

/**
 * One index over trees of one size and kind. Quantiles are of the tested trees, if there are any.
 */
final class TestSummary implements SampleSummary {
  /** A size and a way of testing, which is null for trees that could not be prepared. */
  record Group(String file, int leaves, @Nullable TestedAs kind) {}

  private record Significance(Probability p, boolean isBound) {}

  private final Group group;
  private final GuardedIndex index;
  private final TreeTester tester;
  private final Part withVerdict = new Part();
  private final Part without = new Part();
  private final Tally<Significance> ps =
      new Tally<>(Comparator.comparing(Significance::p).thenComparing(Significance::isBound));
  String source = "";
  private long low;
  private long high;

  private static final class Part {
    final Tally<Number> values = new Tally<>(Numbers::order);
    final Tally<Number> tested = new Tally<>(Numbers::order);
    final Tally<Double> zs = new Tally<>(Double::compare);
    long trees;
  }

  TestSummary(Group group, GuardedIndex index, TreeTester tester) {
    this.group = group;
    this.index = index;
    this.tester = tester;
  }

  void addUnprepared() {
    without.trees++;
  }

  void add(IndexOutcome outcome, int weight) {
    Part part = outcome.verdict().isPresent() ? withVerdict : without;
    part.trees++;
    outcome.value().ifPresent(value -> part.values.add(value, weight));
    outcome.testedValue().ifPresent(value -> part.tested.add(value, weight));
    double z = outcome.z();
    if (!Double.isNaN(z)) {
      part.zs.add(z, weight);
    }
    if (part.equals(withVerdict)) {
      ps.add(new Significance(Objects.requireNonNull(outcome.p), outcome.isBound()), weight);
      high += outcome.isRejected() && outcome.isHigh() ? weight : 0;
      low += outcome.isRejected() && !outcome.isHigh() ? weight : 0;
    }
  }

  private Part part() {
    return withVerdict.trees > 0 ? withVerdict : without;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public String file() {
    return group.file();
  }

  @Override
  public int leaves() {
    return group.leaves();
  }

  @Override
  public Optional<TestedAs> testedAs() {
    return Optional.ofNullable(group.kind());
  }

  @Override
  public Optional<String> model() {
    return tester.nulls().model();
  }

  @Override
  public String index() {
    return index.id();
  }

  @Override
  public long trees() {
    return withVerdict.trees + without.trees;
  }

  @Override
  public long untested() {
    return without.trees;
  }

  @Override
  public Optional<Number> value(double q) {
    return part().values.quantile(q);
  }

  @Override
  public Optional<Number> testedMedian() {
    return part().tested.quantile(0.5);
  }

  @Override
  public Map<Number, Long> testedValues() {
    return part().tested.rising();
  }

  @Override
  public double zMedian() {
    return part().zs.quantile(0.5).orElse(Double.NaN);
  }

  @Override
  public Optional<Number> pMedian() {
    return ps.quantile(0.5).flatMap(median -> tester.resultFormat().probability(median.p()));
  }

  @Override
  public boolean isBound() {
    return ps.quantile(0.5).filter(Significance::isBound).isPresent();
  }

  @Override
  public double shareLow() {
    return (double) low / (double) ps.total();
  }

  @Override
  public double shareHigh() {
    return (double) high / (double) ps.total();
  }

  @Override
  public String toString() {
    return index()
        + " of "
        + trees()
        + " trees of "
        + leaves()
        + " leaves: median p "
        + pMedian().map(String::valueOf).orElse("NA");
  }
}
