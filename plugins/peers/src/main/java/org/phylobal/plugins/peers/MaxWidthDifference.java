package org.phylobal.plugins.peers;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The steepest widening or narrowing of the tree. */
@Extension
public final class MaxWidthDifference extends Described implements WholeTreeIndex {
  public MaxWidthDifference() {
    super(
        About.of("max-width-difference", "Maximum difference in widths", Direction.NEITHER)
            .withDefinition(
                "The greatest change, up or down, in the number of nodes from one depth to the"
                    + " next.")
            .withCitation(Sources.COLIJN));
  }

  @Override
  public Number value(Shape shape) {
    int[] depths = shape.depths();
    int[] widths = new int[Arrays.stream(depths).max().orElseThrow() + 1];
    for (int depth : depths) {
      widths[depth]++;
    }
    return IntStream.range(1, widths.length)
        .map(depth -> Math.abs(widths[depth] - widths[depth - 1]))
        .max()
        .orElse(0);
  }
}
