package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WholeTreeIndex;

/** From the best node, each edge is crossed on the way to its smaller side. */
@Extension
public final class MaxCloseness implements WholeTreeIndex {
  @Override
  public String id() {
    return "max-closeness";
  }

  @Override
  public String name() {
    return "Maximum closeness";
  }

  @Override
  public Direction direction() {
    return Direction.NEITHER;
  }

  @Override
  public String definition() {
    return "1 over the least sum of one node's distances to all others.";
  }

  @Override
  public String citation() {
    return Sources.CHINDELEVITCH;
  }

  @Override
  public Number value(Shape shape) {
    if (shape.leaves() < 2) {
      throw new UndefinedException("needs at least 2 leaves");
    }
    long sum = 0;
    for (int node = 0; node < shape.root(); node++) {
      sum += Math.min(shape.nodesBelow(node), shape.nodes() - shape.nodesBelow(node));
    }
    return Rational.of(1, sum);
  }
}
