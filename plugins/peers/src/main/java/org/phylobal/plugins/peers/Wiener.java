package org.phylobal.plugins.peers;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** An edge above k of the N nodes lies between k(N − k) pairs of them. */
@Extension
public final class Wiener implements WholeTreeIndex {
  @Override
  public String id() {
    return "wiener";
  }

  @Override
  public String name() {
    return "Wiener index";
  }

  @Override
  public Direction direction() {
    return Direction.NEITHER;
  }

  @Override
  public String definition() {
    return "The sum of the distances, in edges, over all pairs of nodes.";
  }

  @Override
  public String citation() {
    return Sources.CHINDELEVITCH;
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
