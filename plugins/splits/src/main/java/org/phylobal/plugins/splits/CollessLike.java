package org.phylobal.plugins.splits;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/**
 * What the Colless-like indices share: a weight for each subtree, and a spread of weights at each
 * node.
 */
final class CollessLike {
  private CollessLike() {}

  static double of(Shape shape, IntToDoubleFunction ofDegree, ToDoubleFunction<double[]> spread) {
    double[] weights = new double[shape.nodes()];
    double leaf = ofDegree.applyAsDouble(0);
    double fork = ofDegree.applyAsDouble(2);
    double[] pair = new double[2];
    double sum = 0;
    for (int node = 0; node < shape.nodes(); node++) {
      if (shape.isLeaf(node)) {
        weights[node] = leaf;
        continue;
      }
      double[] parts = pair;
      if (shape.isBinary()) {
        pair[0] = Math.min(weights[shape.left(node)], weights[shape.right(node)]);
        pair[1] = Math.max(weights[shape.left(node)], weights[shape.right(node)]);
      } else {
        parts =
            Arrays.stream(shape.children(node))
                .mapToDouble(child -> weights[child])
                .sorted()
                .toArray();
      }
      weights[node] =
          total(parts) + (parts.length == 2 ? fork : ofDegree.applyAsDouble(parts.length));
      sum += spread.applyAsDouble(parts);
    }
    if (!Double.isFinite(sum)) {
      throw new UndefinedException("a polytomy is so large that its weight overflows a double");
    }
    return sum;
  }

  static double logarithm(int degree) {
    return Math.log(degree + Math.E);
  }

  static double meanDeviation(double[] sorted) {
    double median = sorted[sorted.length / 2];
    double sum = 0;
    for (double weight : sorted) {
      sum += Math.abs(weight - median);
    }
    return sum / sorted.length;
  }

  static double variance(double[] weights) {
    double mean = total(weights) / weights.length;
    double sum = 0;
    for (double weight : weights) {
      sum += (weight - mean) * (weight - mean);
    }
    return sum / (weights.length - 1);
  }

  private static double total(double[] weights) {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    return sum;
  }

  /** On a binary tree, each further leaf adds the weights of a leaf and of a fork to a subtree. */
  static double perLeaf(IntToDoubleFunction ofDegree) {
    return ofDegree.applyAsDouble(0) + ofDegree.applyAsDouble(2);
  }
}
