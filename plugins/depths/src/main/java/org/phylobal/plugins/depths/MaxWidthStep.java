package org.phylobal.plugins.depths;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The steepest widening of the tree. */
@Extension
public final class MaxWidthStep implements WholeTreeIndex {
  @Override
  public String id() {
    return "max-width-step";
  }

  @Override
  public List<String> aliases() {
    return List.of("maxDelW");
  }

  @Override
  public String name() {
    return "Maximum step in width";
  }

  @Override
  public Direction direction() {
    return Direction.BALANCE;
  }

  @Override
  public String definition() {
    return "The greatest rise in the number of nodes from one depth to the next: the modified"
        + " maximum difference in widths.";
  }

  @Override
  public String citation() {
    return "Fischer M, Herbst L, Kersting S, Kühn L, Wicke K (2023). Tree Balance Indices: A"
        + " Comprehensive Survey. Springer. doi:10.1007/978-3-031-39800-1";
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
