package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WholeTreeIndex;

/** The first split alone. */
@Extension
public final class RootImbalance extends Described implements WholeTreeIndex {
  public RootImbalance() {
    super(
        About.of("root-imbalance", "Root imbalance", Direction.IMBALANCE)
            .withDefinition("The share of the leaves that is in the root's larger subtree.")
            .withCitation(Sources.JANZEN));
  }

  @Override
  public Number value(Shape shape) {
    if (shape.leaves() < 2) {
      throw new UndefinedException("needs at least 2 leaves");
    }
    int one = shape.leavesBelow(shape.left(shape.root()));
    return Rational.of(Math.max(one, shape.leaves() - one), shape.leaves());
  }
}
