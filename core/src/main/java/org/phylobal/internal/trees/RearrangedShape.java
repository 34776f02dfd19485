package org.phylobal.internal.trees;

import java.util.Arrays;
import java.util.Comparator;
import org.phylobal.spi.Shape;

/** A shape that was rearranged, with the node of the original that each of its nodes stands for. */
final class RearrangedShape {
  /** The source of a node whose clade the original does not have. */
  static final int NEW = -1;

  final Shape shape;
  final int[] sources;

  private RearrangedShape(Shape shape, int[] sources) {
    this.shape = shape;
    this.sources = sources;
  }

  static RearrangedShape of(Shape shape) {
    int[] sources = new int[shape.nodes()];
    Arrays.setAll(sources, node -> node);
    return new RearrangedShape(shape, sources);
  }

  /** Moves the root to the edge above a node, or onto an internal node. */
  RearrangedShape rootedAt(int target, boolean above) {
    int[] below = new int[shape.nodes() + 1];
    int[] from = new int[below.length];
    int count = 0;
    // Seen from the target, the path from the old root is a ladder with the old root deepest.
    for (int node = shape.root(); node != target; ) {
      int next = node - 1;
      while (target <= next - shape.nodesBelow(next)) {
        next -= shape.nodesBelow(next);
      }
      count =
          copy(
              node - shape.nodesBelow(node) + 1,
              next - shape.nodesBelow(next) + 1,
              below,
              from,
              count);
      count = copy(next + 1, node, below, from, count);
      if (node != shape.root() || shape.childCount(node) > 2) {
        from[count] = NEW;
        below[count++] = shape.leaves() - shape.leavesBelow(next);
      }
      node = next;
    }
    count =
        copy(
            target - shape.nodesBelow(target) + 1, above ? target + 1 : target, below, from, count);
    from[count] = NEW;
    below[count++] = shape.leaves();
    return new RearrangedShape(Shape.of(Arrays.copyOf(below, count)), from);
  }

  private int copy(int start, int end, int[] below, int[] from, int at) {
    for (int node = start; node < end; node++) {
      below[at + node - start] = shape.leavesBelow(node);
    }
    System.arraycopy(sources, start, from, at, end - start);
    return at + end - start;
  }

  /** Orders nodes by their leaves, and then by their shapes. */
  Comparator<Integer> byShape() {
    long[] prints = Fingerprints.byNode(shape);
    return Comparator.<Integer>comparingInt(shape::leavesBelow)
        .thenComparingLong(node -> prints[node]);
  }

  /** Puts each node's children in an order that depends on their shapes alone. */
  RearrangedShape ordered() {
    Comparator<Integer> order = byShape();
    int[] places = new int[shape.nodes()];
    int[] below = new int[shape.nodes()];
    int[] from = new int[shape.nodes()];
    places[shape.root()] = shape.root();
    for (int node = shape.root(); node >= 0; node--) {
      below[places[node]] = shape.leavesBelow(node);
      from[places[node]] = sources[node];
      int[] unordered = shape.children(node);
      Integer[] children = new Integer[unordered.length];
      Arrays.setAll(children, i -> unordered[i]);
      Arrays.sort(children, order);
      int end = places[node] - shape.nodesBelow(node);
      for (int child : children) {
        end += shape.nodesBelow(child);
        places[child] = end;
      }
    }
    return new RearrangedShape(Shape.of(below), from);
  }
}
