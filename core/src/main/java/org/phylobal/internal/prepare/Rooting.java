package org.phylobal.internal.prepare;

import static org.phylobal.internal.support.Wording.worded;

import java.util.List;
import java.util.stream.IntStream;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.NodeTable;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/** Moves a tree's root. */
final class Rooting {
  private Rooting() {}

  /** Roots on the edge that parts these leaves from the others, and returns the others. */
  static Tree withoutOutgroup(Tree tree, List<String> labels) throws PreparationException {
    Shape shape = tree.shape();
    int[] below = Leaves.countBelow(shape, Leaves.named(tree, labels, worded("{outgroup}")));
    int outgroup = below[shape.root()];
    NodeTable table = NodeTable.of(tree);
    for (int node = 0; node < shape.root(); node++) {
      if (below[node] == 0 && shape.leavesBelow(node) == shape.leaves() - outgroup) {
        return rootedAt(table, node, tree);
      }
      if (below[node] == outgroup && shape.leavesBelow(node) == outgroup) {
        int parent = table.parent(node);
        table.setParent(node, NodeTable.NONE);
        // Below a two-way root, the other child is all that is left.
        if (parent != shape.root() || shape.childCount(parent) > 2) {
          reverse(table, parent);
        }
        return rootedAt(table, parent, tree);
      }
    }
    throw new PreparationException(
        worded(
                "{outgroup}: no edge parts these leaves from all the others; root on some of them"
                    + " and")
            + worded(" {drop} the rest"));
  }

  /** Roots at the middle of the longest path between two leaves. */
  static Tree atMidpoint(Tree tree) throws PreparationException {
    Shape shape = tree.shape();
    if (!tree.hasLengths()) {
      throw new PreparationException(
          worded("{midpoint} needs a length on every edge; use {outgroup}"));
    }
    if (shape.leaves() < 3) {
      return tree.with(Rootedness.ROOTED);
    }
    NodeTable table = NodeTable.of(tree);
    double[] reach = new double[shape.nodes()];
    int[] farthest =
        IntStream.range(0, shape.nodes()).map(node -> shape.isLeaf(node) ? node : -1).toArray();
    double longest = 0;
    int end = -1;
    for (int node = 0; node < shape.root(); node++) {
      int parent = table.parent(node);
      double through = reach[node] + tree.length(node);
      if (farthest[parent] >= 0 && through + reach[parent] > longest) {
        longest = through + reach[parent];
        end = through > reach[parent] ? farthest[node] : farthest[parent];
      }
      if (farthest[parent] < 0 || through > reach[parent]) {
        reach[parent] = through;
        farthest[parent] = farthest[node];
      }
    }
    if (end < 0) {
      throw new PreparationException(
          worded("{midpoint} needs edges of positive length; use {outgroup}"));
    }
    // The middle lies on the longer arm of the path, whose leaf is the end found.
    double rest = longest / 2;
    int node = end;
    for (;
        table.parent(node) != shape.root() && rest > tree.length(node);
        node = table.parent(node)) {
      rest -= tree.length(node);
    }
    int root = table.add(table.parent(node));
    table.setLength(root, Math.max(0, tree.length(node) - rest));
    table.setParent(node, root);
    table.setLength(node, rest);
    reverse(table, root);
    return rootedAt(table, root, tree);
  }

  /** Turns the edges between a node and the root around. */
  private static void reverse(NodeTable table, int root) {
    int child = NodeTable.NONE;
    double length = Double.NaN;
    for (int node = root; node != NodeTable.NONE; ) {
      int parent = table.parent(node);
      double above = table.length(node);
      table.setParent(node, child);
      table.setLength(node, length);
      child = node;
      length = above;
      node = parent;
    }
  }

  private static Tree rootedAt(NodeTable table, int root, Tree tree) {
    return table.toTree(root, tree.name(), Rootedness.ROOTED, Detail.FULL);
  }
}
