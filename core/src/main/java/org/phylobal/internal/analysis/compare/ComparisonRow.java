package org.phylobal.internal.analysis.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.GroupComparison;
import org.phylobal.api.Method;
import org.phylobal.api.Verdict;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.Verdicts;

/** One index's comparison of two groups, which {@link GroupComparer} fills in as far as it can. */
final class ComparisonRow implements GroupComparison {
  final List<Point> points = new ArrayList<>();
  final List<String> notes = new ArrayList<>();
  PermutationTest.@Nullable Result result;
  double holm = Double.NaN;

  private final GuardedIndex index;
  private final List<Unit> one;
  private final List<Unit> other;
  private final ResultFormat format;

  record Scored(String group, int leaves, int rarefiedTo, double z) implements Point {}

  ComparisonRow(GuardedIndex index, List<Unit> one, List<Unit> other, ResultFormat format) {
    this.index = index;
    this.one = one;
    this.other = other;
    this.format = format;
  }

  private double of(ToDoubleFunction<PermutationTest.Result> part) {
    return result == null ? Double.NaN : part.applyAsDouble(result);
  }

  @Override
  public String index() {
    return index.id();
  }

  @Override
  public String group() {
    return one.get(0).group;
  }

  @Override
  public String other() {
    return other.get(0).group;
  }

  @Override
  public int trees() {
    return (int) points.stream().filter(point -> point.group().equals(group())).count();
  }

  @Override
  public int otherTrees() {
    return points.size() - trees();
  }

  @Override
  public int leftOut() {
    return one.size() + other.size() - points.size();
  }

  @Override
  public int leavesLow() {
    return points.stream().mapToInt(Point::rarefiedTo).min().orElse(0);
  }

  @Override
  public int leavesHigh() {
    return points.stream().mapToInt(Point::rarefiedTo).max().orElse(0);
  }

  @Override
  public double z() {
    return of(found -> found.means().one());
  }

  @Override
  public double otherZ() {
    return of(found -> found.means().other());
  }

  @Override
  public double difference() {
    return z() - otherZ();
  }

  @Override
  public double standardError() {
    return of(found -> found.means().error());
  }

  @Override
  public double p() {
    return of(PermutationTest.Result::p);
  }

  @Override
  public double holm() {
    return holm;
  }

  @Override
  public double leastP() {
    return result == null ? Double.NaN : result.least();
  }

  @Override
  public boolean isBound() {

    return result != null && result.isBound();
  }

  @Override
  public Optional<Method> method() {
    return Optional.ofNullable(result)
        .map(found -> found.draws() == 0 ? Method.EXACT : Method.SIMULATION);
  }

  @Override
  public Optional<Verdict> verdict() {
    if (p() <= format.level()) {
      return Optional.of(Verdicts.of(index.direction(), difference() > 0));
    }
    return result == null || isBound() ? Optional.empty() : Optional.of(Verdict.CONSISTENT);
  }

  @Override
  public String note() {
    return format.optionNames().render(String.join("; ", notes));
  }

  @Override
  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  @Override
  public String toString() {
    return group()
        + " against "
        + other()
        + " by "
        + index()
        + ": difference "
        + difference()
        + ", p "
        + (isBound() ? "< " : "= ")
        + p();
  }
}
