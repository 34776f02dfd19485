package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WholeTreeIndex;

/** The first split alone. */
@Extension
public final class RootImbalance implements WholeTreeIndex {
  @Override
  public String id() {
    return "root-imbalance";
  }

  @Override
  public String name() {
    return "Root imbalance";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The share of the leaves that is in the root's larger subtree.";
  }

  @Override
  public String citation() {
    return Sources.JANZEN;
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
