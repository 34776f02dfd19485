package org.phylobal.plugins.peers;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The mean length of the ladders. */
@Extension
public final class AverageLadder implements WholeTreeIndex {
  @Override
  public String id() {
    return "average-ladder";
  }

  @Override
  public List<String> aliases() {
    return List.of("avg_ladder");
  }

  @Override
  public String name() {
    return "Average ladder";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "A rung is a node with exactly one child that is a leaf, and a ladder is a longest chain"
        + " of two or more rungs. The mean number of rungs in a ladder; 0 with none.";
  }

  @Override
  public String citation() {
    return Sources.COLIJN;
  }

  @Override
  public Number value(Shape shape) {
    IntSummaryStatistics ladders = Ladders.of(shape);
    return Rational.of(ladders.getSum(), Math.max(1, ladders.getCount()));
  }
}
