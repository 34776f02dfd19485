package org.phylobal.plugins.depths;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** J¹, with all the weight on the leaves. */
@Extension
public final class JOne extends Described implements WholeTreeIndex {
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

  private static double weightedEntropy(Shape shape, int node) {
    int[] children = shape.children(node);
    double sum = 0;
    for (int child : children) {
      sum +=
          shape.leavesBelow(child)
              * Math.log((double) shape.leavesBelow(node) / shape.leavesBelow(child));
    }
    return sum / Math.log(children.length);
  }

  @Override
  public Optional<Monotone> onBinaryTrees() {
    return Optional.of(
        Monotone.of("sackin", (n, sackin) -> n * Math.log(n) / Math.log(2) / sackin));
  }
}
