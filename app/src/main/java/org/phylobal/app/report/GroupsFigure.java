package org.phylobal.app.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phylobal.api.GroupComparison;
import org.phylobal.app.output.SafeText;
import org.phylobal.spi.Index;

/**
 * The geometry of two groups' z against their trees' sizes, which shows a difference and any
 * confounding with size at once.
 */
final class GroupsFigure {
  private static final double LEFT = 52;
  private static final double RIGHT = 548;
  private static final double TOP = 62;
  private static final double BASE = 300;
  private static final int MOST_DOTS = 2000;

  private final DoubleSummaryStatistics sizes;
  private final DoubleSummaryStatistics scores;

  private GroupsFigure(List<GroupComparison.Point> points) {
    sizes = points.stream().mapToDouble(GroupComparison.Point::leaves).summaryStatistics();
    scores = points.stream().mapToDouble(GroupComparison.Point::z).summaryStatistics();
    // The margins give a lone size, or a lone value, an axis too.

    sizes.accept(sizes.getMin() / 1.15);
    sizes.accept(sizes.getMax() * 1.15);
    scores.accept(Math.min(0, scores.getMin()) - 0.3);
    scores.accept(Math.max(0, scores.getMax()) + 0.3);
  }

  /** Returns what the template draws. */
  static Map<String, Object> of(GroupComparison row, Index index) {
    GroupsFigure figure = new GroupsFigure(row.points());
    return Map.of(
        "name",
        index.name(),
        "id",
        index.id(),
        "axis",
        "z of " + index.id() + NullFigure.hint(index.direction()),
        "one",
        figure.series(row, row.group(), row.z()),
        "two",
        figure.series(row, row.other(), row.otherZ()),
        "xTicks",
        figure.sizeTicks(),
        "yTicks",
        figure.scoreTicks(),
        "zero",
        Svg.at(figure.y(0)));
  }

  private double x(double leaves) {
    return LEFT
        + (RIGHT - LEFT)
            * Math.log(leaves / sizes.getMin())
            / Math.log(sizes.getMax() / sizes.getMin());
  }

  private double y(double z) {
    return BASE - (BASE - TOP) * (z - scores.getMin()) / (scores.getMax() - scores.getMin());
  }

  private Map<String, Object> series(GroupComparison row, String group, double mean) {
    List<GroupComparison.Point> own =
        row.points().stream().filter(point -> point.group().equals(group)).toList();
    int stride = 1 + own.size() / MOST_DOTS;
    return Map.of(
        "group",
        SafeText.printable(group),
        "mean",
        Svg.at(y(mean)),
        "dots",
        IntStream.iterate(0, i -> i < own.size(), i -> i + stride)
            .mapToObj(
                i -> Map.of("x", Svg.at(x(own.get(i).leaves())), "y", Svg.at(y(own.get(i).z()))))
            .toList());
  }

  private List<Map<String, String>> sizeTicks() {
    if (sizes.getMax() > 5 * sizes.getMin()) {
      return Svg.logTicks(sizes.getMin(), sizes.getMax(), this::x);
    }
    return Svg.ticks(sizes.getMin(), sizes.getMax(), 1, this::x);
  }

  private List<Map<String, String>> scoreTicks() {
    return Svg.ticks(scores.getMin(), scores.getMax(), 0, this::y);
  }
}
