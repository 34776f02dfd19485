package org.phylobal.plugins.peers;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** An edge above k of the N nodes lies between k(N − k) pairs of them. */
@Extension
public final class Wiener extends Described implements WholeTreeIndex {
  public Wiener() {
    super(
        About.of("wiener", "Wiener index", Direction.NEITHER)
            .withDefinition("The sum of the distances, in edges, over all pairs of nodes.")
            .withCitation(Sources.CHINDELEVITCH));
  }

  @Override
  public Number value(Shape shape) {
    BigInteger carried = BigInteger.ZERO;
    long sum = 0;
    for (int node = 0; node < shape.root(); node++) {
      sum += (long) shape.nodesBelow(node) * (shape.nodes() - shape.nodesBelow(node));
      if (sum > Long.MAX_VALUE / 2) {
        carried = carried.add(BigInteger.valueOf(sum));
        sum = 0;
      }
    }
    return carried.add(BigInteger.valueOf(sum));
  }
}
