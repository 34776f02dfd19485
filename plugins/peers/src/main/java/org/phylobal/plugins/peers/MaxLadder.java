package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The length of the longest ladder. */
@Extension
public final class MaxLadder extends Described implements WholeTreeIndex {
  public MaxLadder() {
    super(
        About.of("max-ladder", "Maximum ladder", Direction.IMBALANCE)
            .withDefinition(
                "The greatest number of rungs in a ladder, as for average-ladder; 0 with none.")
            .withCitation(Sources.COLIJN));
  }

  @Override
  public Number value(Shape shape) {
    return Math.max(0, Ladders.of(shape).getMax());
  }
}
