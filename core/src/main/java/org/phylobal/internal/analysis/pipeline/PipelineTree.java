package org.phylobal.internal.analysis.pipeline;

import static org.phylobal.internal.support.OptionNames.worded;

import org.phylobal.api.PreparedTree;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.Shape;

/**
 * A tree that is ready to be measured.
 *
 * @param unresolved the tree before it was resolved, if it was, and otherwise the same tree
 * @param weight how much it counts in a summary: a tree that needed no resolving counts as much as
 *     all the resolutions of one that did
 * @param first whether it is the first of its file
 */
public record PipelineTree(TreeOrigin origin, Tree tree, Tree unresolved, int weight, boolean first)
    implements PreparedTree {
  @Override
  public Shape shape() {
    return tree.shape();
  }

  @Override
  public boolean isRooted() {
    return !tree.isUnrooted();
  }

  @Override
  public String label(int node) {
    return tree.label(node);
  }

  @Override
  public double length(int node) {
    return tree.length(node);
  }

  /** Returns why an unrooted tree is taken for one, and how to root it. */
  public String whyUnrooted() {
    int ways = shape().childCount(shape().root());
    return ways > 2
        ? "a "
            + (ways == 3 ? "three" : ways)
            + worded(
                "-way root usually means an unrooted tree: root it with {outgroup} or {midpoint},"
                    + " or if it is rooted as written use {rooted} with {resolve}")
        : worded(
            "the tree is unrooted, by its mark or by the three-way root that it had: root it with"
                + " {outgroup} or {midpoint}, or take the root as written with {rooted}");
  }
}
