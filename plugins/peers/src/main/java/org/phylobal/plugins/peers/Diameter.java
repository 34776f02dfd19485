package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The longest path turns at some node, down its two deepest children. */
@Extension
public final class Diameter implements WholeTreeIndex {
  @Override
  public String id() {
    return "diameter";
  }

  @Override
  public String name() {
    return "Diameter";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The number of edges on the longest path.";
  }

  @Override
  public String citation() {
    return Sources.CHINDELEVITCH;
  }

  @Override
  public Number value(Shape shape) {
    int[] parents = shape.parents();
    int[] heights = new int[shape.nodes()];
    int longest = 0;
    for (int node = 0; node < shape.root(); node++) {
      longest = Math.max(longest, heights[parents[node]] + heights[node] + 1);
      heights[parents[node]] = Math.max(heights[parents[node]], heights[node] + 1);
    }
    return longest;
  }
}
