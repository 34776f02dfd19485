package org.phylobal.plugins.peers;

import java.util.IntSummaryStatistics;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The mean length of the ladders. */
@Extension
public final class AverageLadder extends Described implements WholeTreeIndex {
  public AverageLadder() {
    super(
        About.of("average-ladder", "Average ladder", Direction.IMBALANCE)
            .withAliases("avg_ladder")
            .withDefinition(
                "A rung is a node with exactly one child that is a leaf, and a ladder is a longest"
                    + " chain of two or more rungs. The mean number of rungs in a ladder; 0 with"
                    + " none.")
            .withCitation(Sources.COLIJN));
  }

  @Override
  public Number value(Shape shape) {
    IntSummaryStatistics ladders = Ladders.of(shape);
    return Rational.of(ladders.getSum(), Math.max(1, ladders.getCount()));
  }
}
