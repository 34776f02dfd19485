package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WholeTreeIndex;

/** From the best node, each edge is crossed on the way to its smaller side. */
@Extension
public final class MaxCloseness extends Described implements WholeTreeIndex {
  public MaxCloseness() {
    super(
        About.of("max-closeness", "Maximum closeness", Direction.NEITHER)
            .withDefinition("1 over the least sum of one node's distances to all others.")
            .withCitation(Sources.CHINDELEVITCH));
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
