package org.phylobal.internal.trees.prepare;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phylobal.internal.trees.NodeTable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.Shape;

/** Chooses leaves, and removes the others. */
final class Pruning {

  private Pruning() {}

  /**
   * Returns the tree of those leaves of a clade that are kept.
   *
   * @param subject what to blame if no leaf is left
   */
  static Tree keeping(Tree tree, int top, IntPredicate kept, String subject)
      throws PreparationException {
    Shape shape = tree.shape();
    int[] counts = LeafFinder.countBelow(shape, kept);
    if (counts[top] == 0) {
      throw new PreparationException(subject + " would leave no leaves");
    }
    NodeTable table = NodeTable.of(tree);
    IntStream.range(0, shape.root())
        .filter(node -> counts[node] == 0)
        .forEach(node -> table.setParent(node, NodeTable.NONE));
    if (top != shape.root()) {
      table.setTag(top, tree.tag(top).withLabel(tree.label(top)).withStem(null));
    }
    return table.toTree(top, tree.name(), tree.rootedness(), ReadDetail.FULL);
  }

  /** Returns the smallest clade that holds some leaves. */
  static int clade(Tree tree, IntPredicate named) throws PreparationException {
    requireRoot(tree, worded("{clade}"));
    Shape shape = tree.shape();
    int[] counts = LeafFinder.countBelow(shape, named);
    return IntStream.range(0, shape.nodes())
        .filter(node -> counts[node] == counts[shape.root()])
        .findFirst()
        .orElseThrow();
  }

  static void requireRoot(Tree tree, String option) throws PreparationException {
    if (tree.isUnrooted()) {
      throw new PreparationException(
          option
              + worded(
                  " needs a root, and the tree is unrooted; use {outgroup} or {midpoint}, or"
                      + " {rooted} if its root is true"));
    }
  }
}
