package org.phylobal.plugins.peers;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Index;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;
import org.phylobal.spi.SizeDependentIndex;

/** An edge above k of the N nodes lies between k(N − k) pairs of them. */
@Extension
public final class Wiener extends Described implements SizeDependentIndex {
  public Wiener() {
    super(
        About.of("wiener", "Wiener index", Direction.NEITHER)
            .withDefinition(
                "The sum of the distances, in edges, over all pairs of nodes. Toll: 2*(2*a - 1)*(n"
                    + " - a) + 2*(2*b - 1)*(n - b).")
            .withCitation(Sources.CHINDELEVITCH));
  }

  /** A binary subtree of k leaves has 2k − 1 nodes. */
  @Override
  public Index atSize(long n) {
    return IntegerIndex.of(
        id(),
        direction(),
        (a, b) ->
            Math.addExact(
                Math.multiplyExact(4 * a - 2, n - a), Math.multiplyExact(4 * b - 2, n - b)));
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
