package org.phylobal.app.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.phylobal.host.SplitCloud;
import org.phylobal.spi.NullModel;

/** The geometry of the plot of smaller sides against clade sizes, on logarithmic scales. */
final class AldousFigure {
  private static final double LEFT = 56;
  private static final double RIGHT = 560;
  private static final double TOP = 16;
  private static final double BASE = 330;
  private static final double LINE = 15;
  private static final List<String> COLOURS = List.of("#084594", "#1b7837", "#762a83", "#555555");

  private final double most;

  private AldousFigure(double most) {
    this.most = most;
  }

  /**
   * Returns what the template draws, or nothing if there are too few splits.
   *
   * @param models the models by the names to show
   */
  static Optional<Map<String, Object>> of(SplitCloud cloud, Map<String, NullModel> models) {
    double most =
        cloud.counts().keySet().stream().mapToDouble(SplitCloud.Point::leaves).max().orElse(0);
    if (most < 2 * SplitCloud.FEWEST_LEAVES) {
      return Optional.empty();
    }
    AldousFigure figure = new AldousFigure(most);
    return Optional.of(
        Map.of(
            "dots",
            figure.dots(cloud.counts()),
            "lines",
            figure.lines(models),
            "median",
            figure.path(cloud.medians()),
            "unrooted",
            cloud.anyUnrooted(),
            "xTicks",
            Svg.logTicks(SplitCloud.FEWEST_LEAVES, most, figure::x),
            "yTicks",
            Svg.logTicks(1, most / 2, figure::y)));
  }

  private double x(double leaves) {
    return LEFT
        + 8
        + (RIGHT - LEFT - 8)
            * Math.log(leaves / SplitCloud.FEWEST_LEAVES)
            / Math.log(most / SplitCloud.FEWEST_LEAVES);
  }

  private double y(double smaller) {
    return BASE - 12 - (BASE - 12 - TOP) * Math.log(smaller) / Math.log(most / 2);
  }

  private List<Map<String, String>> dots(Map<SplitCloud.Point, Long> counts) {
    double greatest = (double) Collections.max(counts.values());
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing(SplitCloud.Point::leaves)
                    .thenComparing(SplitCloud.Point::smaller)))
        .map(
            dot ->
                Map.of(
                    "x",
                    Svg.at(x(dot.getKey().leaves())),
                    "y",
                    Svg.at(y(dot.getKey().smaller())),
                    "r",
                    Svg.at(1.6 + 5 * Math.sqrt((double) dot.getValue() / greatest))))
        .toList();
  }

  private String path(List<SplitCloud.Point> points) {
    return points.stream()
        .filter(point -> point.leaves() <= most)
        .map(point -> Svg.path("? ?", x(point.leaves()), y(point.smaller())))
        .collect(Collectors.joining(" "));
  }

  /** Each line is named at its end, and names are moved up until they do not overlap. */
  private List<Map<String, String>> lines(Map<String, NullModel> models) {
    Map<String, List<SplitCloud.Point>> medians = new LinkedHashMap<>();
    models.forEach((name, model) -> medians.put(name, SplitCloud.medians(model, (int) most)));
    ToDoubleFunction<List<SplitCloud.Point>> end = line -> y(line.get(line.size() - 1).smaller());
    List<Map<String, String>> lines = new ArrayList<>();
    double label = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, List<SplitCloud.Point>> line :
        medians.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(end).reversed()))
            .toList()) {
      label = Math.min(label - LINE, end.applyAsDouble(line.getValue()) + 4);
      lines.add(
          Map.of(
              "points",
              path(line.getValue()),
              "name",
              line.getKey(),
              "y",
              Svg.at(label),
              "colour",
              COLOURS.get(lines.size() % COLOURS.size())));
    }
    return lines;
  }
}
