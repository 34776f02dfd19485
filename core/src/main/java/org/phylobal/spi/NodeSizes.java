package org.phylobal.spi;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * The sizes of the nodes of one {@link Shape}, which are finite and not negative. It is immutable.
 */
public final class NodeSizes {
  private static final double[] NONE = new double[0];

  private final Shape shape;
  private final double[] own;
  private final double[][] above;
  private final double[] totals;

  private NodeSizes(Shape shape, IntToDoubleFunction ownSizes, IntFunction<double[]> aboveSizes) {
    this.shape = shape;
    own = new double[shape.nodes()];
    above = new double[shape.nodes()][];
    totals = new double[shape.nodes()];
    for (int node = 0; node < own.length; node++) {
      double[] stem = aboveSizes.apply(node);
      own[node] = checked(ownSizes.applyAsDouble(node));
      above[node] = stem.length == 0 ? NONE : stem.clone();
      totals[node] = own[node];
      for (double size : stem) {
        totals[node] += checked(size);
      }
      for (int child = node - 1;
          child > node - shape.nodesBelow(node);
          child -= shape.nodesBelow(child)) {
        totals[node] += totals[child];
      }
    }
  }

  private static double checked(double size) {
    if (!(size >= 0) || Double.isInfinite(size)) {
      throw new IllegalArgumentException("a size is finite and not negative, unlike " + size);
    }
    return size;
  }

  /** Returns the sizes of a tree that had no one-child nodes. */
  public static NodeSizes of(Shape shape, IntToDoubleFunction own) {
    return of(shape, own, node -> NONE);
  }

  /** Returns the sizes that {@link #own} and {@link #above} are to give. */
  public static NodeSizes of(Shape shape, IntToDoubleFunction own, IntFunction<double[]> above) {
    return new NodeSizes(shape, own, above);
  }

  /** Returns a node's own size. */
  public double own(int node) {
    return own[node];
  }

  /**
   * Returns the sizes of the one-child nodes on the edge above a node, from the highest down. The
   * shape leaves those nodes out.
   */
  public double[] above(int node) {
    return above[node].length == 0 ? NONE : above[node].clone();
  }

  /**
   * Returns the size of the branch that leads to a node: its own, those {@link #above} it, and all
   * below it.
   */
  public double total(int node) {
    return totals[node];
  }

  /**
   * Throws {@link UndefinedException} unless the sizes count species: a whole number from 1 on each
   * leaf, and 0 elsewhere.
   */
  public void requireSpeciesCounts() {
    for (int node = 0; node < own.length; node++) {
      boolean fits =
          shape.isLeaf(node) ? own[node] >= 1 && own[node] == Math.rint(own[node]) : own[node] == 0;
      if (!fits || Arrays.stream(above[node]).anyMatch(size -> size > 0) || totals[node] > 0x1p53) {
        throw new UndefinedException(
            "needs whole sizes of at least 1 on the leaves, and 0 on the other nodes");
      }
    }
  }
}
