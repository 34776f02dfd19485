package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The longest path turns at some node, down its two deepest children. */
@Extension
public final class Diameter extends Described implements WholeTreeIndex {
  public Diameter() {
    super(
        About.of("diameter", "Diameter", Direction.IMBALANCE)
            .withDefinition("The number of edges on the longest path.")
            .withCitation(Sources.CHINDELEVITCH));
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
