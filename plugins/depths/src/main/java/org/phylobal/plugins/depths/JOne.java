package org.phylobal.plugins.depths;

import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.NodeSizes;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.UsesSizes;
import org.phylobal.spi.WholeTreeIndex;

/** J¹, with all the weight on the leaves unless the nodes have sizes. */
@Extension
public final class JOne extends Described implements WholeTreeIndex, UsesSizes {
  public JOne() {
    super(
        About.of("j-one", "Universal balance index J1", Direction.BALANCE)
            .withAliases("j1")
            .withDefinition(
                "The mean, over internal nodes weighted by their leaves, of the entropy of the"
                    + " children's shares of those leaves, to the base of the number of children."
                    + " On a binary tree, n log2(n) divided by the Sackin index.")
            .withCitation(
                "Lemant J, Le Sueur C, Manojlović V, Noble R (2022). Robust, universal tree balance"
                    + " indices. Systematic Biology 71:1210-1224. doi:10.1093/sysbio/syac027"));
  }

  @Override
  public Number value(Shape shape) {
    Depths.requireTwoLeaves(shape);
    double weighted =
        shape.isBinary()
            ? shape.leaves() * Math.log(shape.leaves()) / Math.log(2)
            : IntStream.range(0, shape.nodes())
                .filter(node -> !shape.isLeaf(node))
                .mapToDouble(node -> weightedEntropy(shape, node))
                .sum();
    return weighted / (double) Depths.ofLeaves(shape);
  }

  /** A node weighs the total size of its children's subtrees. One with a single child scores 0. */
  @Override
  public Number value(Shape shape, NodeSizes sizes) {
    double scores = 0;
    double weights = 0;
    for (int node = 0; node < shape.nodes(); node++) {
      double[] parts =
          IntStream.of(shape.children(node))
              .mapToDouble(sizes::total)
              .filter(size -> size > 0)
              .toArray();
      double below = DoubleStream.of(parts).sum();
      scores += parts.length < 2 ? 0 : weightedEntropy(parts, below);
      weights += below;
      below += sizes.own(node);
      double[] above = sizes.above(node);
      for (int i = above.length - 1; i >= 0; i--) {
        weights += below;
        below += above[i];
      }
    }
    if (weights == 0) {
      throw new UndefinedException("needs a node below the root with a size above 0");
    }
    return scores / weights;
  }

  private static double weightedEntropy(Shape shape, int node) {
    return weightedEntropy(
        IntStream.of(shape.children(node)).mapToDouble(shape::leavesBelow).toArray(),
        shape.leavesBelow(node));
  }

  private static double weightedEntropy(double[] parts, double total) {
    double sum = 0;
    for (double part : parts) {
      sum += part * Math.log(total / part);
    }
    return sum / Math.log(parts.length);
  }

  @Override
  public Optional<Monotone> onBinaryTrees() {
    return Optional.of(
        Monotone.of("sackin", (n, sackin) -> n * Math.log(n) / Math.log(2) / sackin));
  }
}
