package org.phylobal.host;

import java.util.stream.IntStream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Index;
import org.phylobal.spi.Shape;

/**
 * What each node adds to an index's distance from its mean: its toll plus the means of its two
 * sides, less the mean of its own size. Over a tree these sum to the value minus the mean. The sign
 * is turned so that positive is lopsided.
 */
public final class Contributions {
  private final ModelLaws laws;
  private final GuardedIndex guarded;
  private final Shape shape;
  private final double sign;

  Contributions(ModelLaws laws, GuardedIndex guarded, Shape shape) {
    this.laws = laws;
    this.guarded = guarded;
    this.shape = shape;
    this.sign =
        guarded.scale(shape.leaves()).factor().signum()
            * (guarded.direction() == Direction.BALANCE ? -1 : 1);
  }

  public Index index() {
    return guarded.index();
  }

  public double ofNode(int node) {
    int a = shape.leavesBelow(shape.left(node));
    int b = shape.leavesBelow(shape.right(node));
    return sign * (guarded.toll().real(a, b) + mean(a) + mean(b) - mean(a + b));
  }

  /** Returns the sum over a node and all below it. */
  public double ofClade(int top) {
    double tolls =
        IntStream.rangeClosed(top - shape.nodesBelow(top) + 1, top)
            .filter(node -> !shape.isLeaf(node))
            .mapToDouble(
                node ->
                    guarded
                        .toll()
                        .real(
                            shape.leavesBelow(shape.left(node)),
                            shape.leavesBelow(shape.right(node))))
            .sum();
    return sign * (tolls - mean(shape.leavesBelow(top)));
  }

  private double mean(int leaves) {
    return laws.at(leaves).meanTotal(guarded).orElse(Double.NaN);
  }
}
