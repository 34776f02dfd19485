package org.phylobal.plugins.depths;

import java.util.Arrays;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Shao and Sokal's first index. */
@Extension
public final class B1 extends Described implements WholeTreeIndex {
  public B1() {
    super(
        About.of("b1", "B1", Direction.BALANCE)
            .withAliases("B1I")
            .withDefinition(
                "The sum of 1/height over the internal nodes but the root. Its direction holds on"
                    + " binary trees only.")
            .withCitation(
                "Shao KT, Sokal RR (1990). Tree balance. Systematic Zoology 39:266-276."
                    + " doi:10.2307/2992186"));
  }

  @Override
  public Number value(Shape shape) {
    int[] parents = shape.parents();
    int[] heights = new int[shape.nodes()];
    for (int node = 0; node < shape.root(); node++) {
      heights[parents[node]] = Math.max(heights[parents[node]], heights[node] + 1);
    }
    return Arrays.stream(heights, 0, shape.root())
        .filter(height -> height > 0)
        .mapToDouble(height -> 1.0 / height)
        .sum();
  }
}
