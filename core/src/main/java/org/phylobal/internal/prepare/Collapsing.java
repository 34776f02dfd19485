package org.phylobal.internal.prepare;

import java.util.function.IntPredicate;
import org.phylobal.internal.tree.NodeTable;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/** Turns internal edges into polytomies. */
final class Collapsing {
  private Collapsing() {}

  /** Collapses the edges up to a length. In an unrooted tree, the two at a root are one edge. */
  static Tree upTo(Tree tree, double length) {
    Shape shape = tree.shape();
    int kept = NodeTable.NONE;
    if (tree.isUnrooted() && shape.childCount(shape.root()) == 2) {
      int[] sides = shape.children(shape.root());
      if (tree.length(sides[0]) + tree.length(sides[1]) > length
          && !shape.isLeaf(sides[0])
          && !shape.isLeaf(sides[1])) {
        kept = tree.length(sides[0]) > tree.length(sides[1]) ? sides[0] : sides[1];
      }
    }
    int half = kept;
    return edges(tree, node -> node != half && tree.length(node) <= length);
  }

  /** Collapses the edges above some internal nodes. Every other node keeps its height. */
  static Tree edges(Tree tree, IntPredicate chosen) {
    Shape shape = tree.shape();
    NodeTable table = NodeTable.of(tree);
    boolean[] gone = new boolean[shape.nodes()];
    for (int node = shape.root() - 1; node >= 0; node--) {
      gone[node] = !shape.isLeaf(node) && chosen.test(node);
      int parent = table.parent(node);
      if (gone[parent]) {
        table.setParent(node, table.parent(parent));
        table.setLength(node, table.length(node) + table.length(parent));
      }
    }
    for (int node = 0; node < shape.root(); node++) {
      if (gone[node]) {
        table.setParent(node, NodeTable.NONE);
      }
    }
    return table.toTree(shape.root(), tree.name(), tree.rootedness(), tree.detail());
  }
}
