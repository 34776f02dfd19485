package org.phylobal.app.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.input.Specimen;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.internal.trial.Result;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;

/**
 * What each node adds to an index's distance from its mean: its toll plus the means of its two
 * sides, less the mean of its own size. Over a tree these sum to the value minus the mean. The sign
 * is turned so that positive is lopsided.
 */
final class Contributions {
  private final Predictions laws;
  private final Measure measure;
  private final Shape shape;
  private final double sign;

  private Contributions(Predictions laws, Measure measure, Shape shape) {
    this.laws = laws;
    this.measure = measure;
    this.shape = shape;
    this.sign =
        measure.scale(shape.leaves()).factor().signum()
            * (measure.direction() == Direction.BALANCE ? -1 : 1);
  }

  /**
   * Uses the first tested recursive index whose means are known, and one with a direction if there
   * is one.
   */
  static @Nullable Contributions of(Predictions laws, Specimen specimen, List<Result> results) {
    Shape shape = specimen.tree().shape();
    return results.stream()
        .filter(result -> result.tails() != null)
        .map(Result::measure)
        .sorted(Comparator.comparing(measure -> measure.direction() == Direction.NEITHER))
        .filter(
            measure ->
                measure.isRecursive() && laws.at(shape.leaves()).meanTotal(measure).isPresent())
        .findFirst()
        .map(measure -> new Contributions(laws, measure, shape))
        .orElse(null);
  }

  Measure measure() {
    return measure;
  }

  double ofNode(int node) {
    int a = shape.leavesBelow(shape.left(node));
    int b = shape.leavesBelow(shape.right(node));
    return sign * (measure.toll().real(a, b) + mean(a) + mean(b) - mean(a + b));
  }

  /** Returns the sum over a node and all below it. */
  double ofClade(int top) {
    double tolls =
        IntStream.rangeClosed(top - shape.nodesBelow(top) + 1, top)
            .filter(node -> !shape.isLeaf(node))
            .mapToDouble(
                node ->
                    measure
                        .toll()
                        .real(
                            shape.leavesBelow(shape.left(node)),
                            shape.leavesBelow(shape.right(node))))
            .sum();
    return sign * (tolls - mean(shape.leavesBelow(top)));
  }

  private double mean(int leaves) {
    return laws.at(leaves).meanTotal(measure).orElse(Double.NaN);
  }
}
