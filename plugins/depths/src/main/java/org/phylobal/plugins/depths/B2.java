package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WeightedIndex;

/** By the chain rule, each node adds log₂(children) times the chance of passing it. */
@Extension
public final class B2 extends Described implements WeightedIndex {
  public B2() {
    super(
        About.of("b2", "B2", Direction.BALANCE)
            .withAliases("B2I")
            .withDefinition(
                "The entropy, in bits, of the leaf reached by a uniform random walk down from the"
                    + " root. Toll: 1. Weight: 1/2.")
            .withCitation(
                "Shao KT, Sokal RR (1990). Tree balance. Systematic Zoology 39:266-276."
                    + " doi:10.2307/2992186"));
  }

  @Override
  public double toll(long a, long b) {
    return 1;
  }

  @Override
  public double weight(long s, long other) {
    return 0.5;
  }

  @Override
  public Number value(Shape shape) {
    int[] parents = shape.parents();
    double[] eachChild = new double[shape.nodes()];
    double bits = 0;
    for (int node = shape.root(); node >= 0; node--) {
      if (!shape.isLeaf(node)) {
        double chance = node == shape.root() ? 1 : eachChild[parents[node]];
        int children = shape.childCount(node);
        eachChild[node] = chance / children;
        bits += chance * (children == 2 ? 1 : Math.log(children) / Math.log(2));
      }
    }
    return bits;
  }
}
