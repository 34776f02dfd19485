package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The length of the longest ladder. */
@Extension
public final class MaxLadder implements WholeTreeIndex {
  @Override
  public String id() {
    return "max-ladder";
  }

  @Override
  public String name() {
    return "Maximum ladder";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The greatest number of rungs in a ladder, as for average-ladder; 0 with none.";
  }

  @Override
  public String citation() {
    return Sources.COLIJN;
  }

  @Override
  public Number value(Shape shape) {
    return Math.max(0, Ladders.of(shape).getMax());
  }
}
