package org.phylobal.internal.indices;

import java.util.EnumSet;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.phylobal.internal.support.Ties;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** Finds an index's direction from its values. */
public final class Directions {
  private static final int FEWEST = 8;
  private static final int MOST = 64;

  private Directions() {}

  /**
   * Returns the side of the most balanced tree on which the comb lies at every size from 8 to 64,
   * if there is one.
   */
  public static Direction shown(ToDoubleFunction<Shape> index) {
    Set<Direction> seen = EnumSet.noneOf(Direction.class);
    for (int leaves = FEWEST; leaves <= MOST; leaves++) {
      try {
        double comb = index.applyAsDouble(BinaryShapes.comb(leaves));
        double balanced = index.applyAsDouble(BinaryShapes.balanced(leaves));
        boolean tied =
            Math.abs(comb - balanced) <= Ties.TIE * Math.max(Math.abs(comb), Math.abs(balanced));
        if (tied && Double.isFinite(comb)) {
          seen.add(Direction.NEITHER);
        } else {
          seen.add(comb > balanced ? Direction.IMBALANCE : Direction.BALANCE);
        }
      } catch (UndefinedException e) {
        // The other sizes decide.
      }
    }
    return seen.size() == 1 ? seen.iterator().next() : Direction.NEITHER;
  }
}
