package org.phylobal.plugins.depths;

import java.util.Arrays;
import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Shao and Sokal's first index. */
@Extension
public final class B1 implements WholeTreeIndex {
  @Override
  public String id() {
    return "b1";
  }

  @Override
  public List<String> aliases() {
    return List.of("B1I");
  }

  @Override
  public String name() {
    return "B1";
  }

  @Override
  public Direction direction() {
    return Direction.BALANCE;
  }

  @Override
  public String definition() {
    return "The sum of 1/height over the internal nodes but the root. Its direction holds on binary"
        + " trees only.";
  }

  @Override
  public String citation() {
    return "Shao KT, Sokal RR (1990). Tree balance. Systematic Zoology 39:266-276."
        + " doi:10.2307/2992186";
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
