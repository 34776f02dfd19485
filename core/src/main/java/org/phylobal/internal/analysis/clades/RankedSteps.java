package org.phylobal.internal.analysis.clades;

import java.util.Arrays;

/**
 * Step functions of the events' ranks, each the number of one clade's lineages through time. It
 * adds two in logarithmic time for each step, and gives the weighted sum of their product, however
 * deep the tree.
 *
 * <p>A function is a trie of its steps by rank. With T(r) the weight of all events from rank r on,
 * steps d at r and e at s add d e T(max(r, s)) to the product.
 */
final class RankedSteps {
  /** The function that is zero everywhere. */
  static final int NONE = 0;

  private final double[] tails;
  private final int bits;

  /**
   * For each node of a trie its two children, the sum of its steps, and that of each step times T.
   */
  private int[] children = new int[64];

  private int[] steps = new int[32];
  private double[] weights = new double[32];

  private int used;
  private int free;
  private double product;

  /**
   * Holds no function yet.
   *
   * @param tails T, by rank
   */
  RankedSteps(double[] tails) {
    this.tails = tails;
    this.bits = Integer.SIZE - Integer.numberOfLeadingZeros(tails.length);
  }

  void clear() {
    used = NONE;
    free = NONE;
    product = 0;
  }

  /** Returns the weighted sum of a function. */
  double sum(int function) {
    return weights[function];
  }

  /** Returns the weighted products of the pairs that have been added since this was last asked. */
  double takeProduct() {
    double taken = product;
    product = 0;
    return taken;
  }

  /** Returns a function plus one step. The function is spent. */
  int add(int function, int rank, int step) {
    double weight = step * tails[rank];
    if (weight == 0) {
      return function;
    }
    int top = function == NONE ? fresh() : function;
    int node = top;
    for (int bit = bits - 1; bit >= 0; bit--) {
      steps[node] += step;
      weights[node] += weight;
      int side = rank >> bit & 1;
      int other = children[2 * node + 1 - side];
      product += side == 0 ? step * weights[other] : steps[other] * weight;
      if (children[2 * node + side] == NONE) {
        int child = fresh();
        children[2 * node + side] = child;
      }
      node = children[2 * node + side];
    }
    product += steps[node] * weight;
    steps[node] += step;
    weights[node] += weight;
    return top;
  }

  /** Returns the sum of two functions, which are spent. */
  int merge(int one, int other) {
    return merge(one, other, bits);
  }

  private int merge(int one, int other, int levels) {
    if (one == NONE || other == NONE) {
      return one + other;
    }
    if (levels == 0) {
      product += steps[one] * weights[other];
    } else {
      product +=
          steps[children[2 * one]] * weights[children[2 * other + 1]]
              + steps[children[2 * other]] * weights[children[2 * one + 1]];
      for (int side = 0; side < 2; side++) {
        children[2 * one + side] =
            merge(children[2 * one + side], children[2 * other + side], levels - 1);
      }
    }
    steps[one] += steps[other];
    weights[one] += weights[other];
    children[2 * other] = free;
    free = other;
    return one;
  }

  private int fresh() {
    int node = free == NONE ? ++used : free;
    if (node == steps.length) {
      children = Arrays.copyOf(children, 4 * node);
      steps = Arrays.copyOf(steps, 2 * node);
      weights = Arrays.copyOf(weights, 2 * node);
    }
    free = free == NONE ? NONE : children[2 * node];
    children[2 * node] = NONE;
    children[2 * node + 1] = NONE;
    steps[node] = 0;
    weights[node] = 0;
    return node;
  }
}
