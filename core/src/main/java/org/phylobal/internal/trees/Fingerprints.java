package org.phylobal.internal.trees;

import java.util.SplittableRandom;
import org.phylobal.spi.Shape;

/** Numbers that depend on a subtree's shape alone, and not on the order in which it is written. */
public final class Fingerprints {
  private Fingerprints() {}

  /** Returns the fingerprint of a whole shape. */
  public static long of(Shape shape) {
    return byNode(shape)[shape.root()];
  }

  static long[] byNode(Shape shape) {
    long[] prints = new long[shape.nodes()];
    for (int node = 0; node < prints.length; node++) {
      long sum = 1;
      for (int child = node - 1;
          child > node - shape.nodesBelow(node);
          child -= shape.nodesBelow(child)) {
        sum += prints[child];
      }
      prints[node] = new SplittableRandom(sum).nextLong();
    }
    return prints;
  }
}
