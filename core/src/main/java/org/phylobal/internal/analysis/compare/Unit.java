package org.phylobal.internal.analysis.compare;

import java.util.ArrayList;
import java.util.List;
import org.phylobal.internal.trees.Tree;

/**
 * What counts as one tree in a comparison: a tree, its random resolutions, or all the trees of a
 * file.
 */
final class Unit {
  final String group;
  final List<Tree> trees = new ArrayList<>();

  /** Its least number of leaves, or 0 if it has no tree that could be prepared. */
  private int leaves;

  private double lostShares;

  Unit(String group) {
    this.group = group;
  }

  /**
   * Adds a tree, of which only the shape is kept.
   *
   * @param lostShare the share of its internal edges that were unresolved
   */
  void add(Tree tree, double lostShare) {
    leaves = trees.isEmpty() ? tree.shape().leaves() : Math.min(leaves, tree.shape().leaves());
    lostShares += lostShare;
    trees.add(Tree.of(tree.shape(), tree.rootedness()));
  }

  int leaves() {
    return leaves;
  }

  double lostShare() {
    return lostShares / trees.size();
  }
}
