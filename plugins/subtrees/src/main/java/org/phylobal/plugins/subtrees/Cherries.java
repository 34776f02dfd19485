package org.phylobal.plugins.subtrees;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Pairs of sister leaves. */
@Extension
public final class Cherries extends Described implements IntegerIndex {
  public Cherries() {
    super(
        About.of("cherries", "Number of cherries", Direction.NEITHER)
            .withAliases("cherryI", "cherry")
            .withDefinition("The number of pairs of leaves with one parent. Toll: a + b == 2.")
            .withCitation(
                "McKenzie A, Steel M (2000). Distributions of cherries for two models of trees."
                    + " Mathematical Biosciences 164:81-92. doi:10.1016/s0025-5564(99)00060-7"));
  }

  @Override
  public long toll(long a, long b) {
    return a + b == 2 ? 1 : 0;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    int[] parents = shape.parents();
    int[] sisters = new int[shape.nodes()];
    long pairs = 0;
    for (int node = 0; node < shape.root(); node++) {
      pairs += shape.isLeaf(node) ? sisters[parents[node]]++ : 0;
    }
    return pairs;
  }
}
