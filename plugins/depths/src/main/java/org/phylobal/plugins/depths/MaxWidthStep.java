package org.phylobal.plugins.depths;

import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The steepest widening of the tree. */
@Extension
public final class MaxWidthStep extends Described implements WholeTreeIndex {
  public MaxWidthStep() {
    super(
        About.of("max-width-step", "Maximum step in width", Direction.BALANCE)
            .withAliases("maxDelW", "max_del_width")
            .withDefinition(
                "The greatest rise in the number of nodes from one depth to the next: the modified"
                    + " maximum difference in widths.")
            .withCitation(
                "Fischer M, Herbst L, Kersting S, Kühn L, Wicke K (2023). Tree Balance Indices: A"
                    + " Comprehensive Survey. Springer. doi:10.1007/978-3-031-39800-1"));
  }

  @Override
  public Number value(Shape shape) {
    int[] widths = Depths.widths(shape);
    return IntStream.range(1, widths.length)
        .map(depth -> widths[depth] - widths[depth - 1])
        .max()
        .orElse(0);
  }
}
