package org.phylobal.plugins.peers;

import java.util.stream.IntStream;
import org.phylobal.spi.Shape;

/** The two classic indices on binary trees, and the constants that normalise them. */
final class Totals {
  static final double GAMMA = 0.5772156649015329;

  private static final int SUMMED = 100;

  private Totals() {}

  static double sackin(Shape shape) {
    shape.requireBinary();
    return (double) IntStream.range(0, shape.root()).mapToLong(shape::leavesBelow).sum();
  }

  static double colless(Shape shape) {
    return (double)
        IntStream.range(0, shape.nodes())
            .filter(node -> !shape.isLeaf(node))
            .mapToLong(
                node ->
                    Math.abs(
                        shape.leavesBelow(shape.left(node)) - shape.leavesBelow(shape.right(node))))
            .sum();
  }

  static double harmonic(double n) {
    double square = 1 / (n * n);
    return n < SUMMED
        ? IntStream.rangeClosed(1, (int) n).mapToDouble(k -> 1.0 / k).sum()
        : Math.log(n) + GAMMA + 0.5 / n - square * (1.0 / 12 - square * (1.0 / 120 - square / 252));
  }
}
