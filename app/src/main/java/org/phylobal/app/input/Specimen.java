package org.phylobal.app.input;

import org.jspecify.annotations.Nullable;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/**
 * A tree that is ready to be measured.
 *
 * @param number its place in its file, from 1
 * @param resolution which random resolution it is, from 1, or 0 if it was not resolved
 * @param weight how much it counts in a summary: a tree that needed no resolving counts as much as
 *     all the resolutions of one that did
 * @param unresolved the tree before resolving if this is the first of its file, and otherwise null
 */
public record Specimen(
    String file, long number, int resolution, int weight, Tree tree, @Nullable Tree unresolved) {
  /** Returns why null models do not describe this tree and what helps, or an empty string. */
  public String obstacle() {
    Shape shape = tree.shape();
    if (tree.rootedness() == Rootedness.UNROOTED) {
      int ways = shape.childCount(shape.root());
      return ways > 2
          ? "a "
              + (ways == 3 ? "three" : ways)
              + "-way root usually means an unrooted tree: root it with --outgroup or --midpoint,"
              + " or if it is rooted as written use --rooted with --resolve"
          : "the tree is unrooted, by its mark or by the three-way root that it had: root it with"
              + " --outgroup or --midpoint, or take the root as written with --rooted";
    }
    return shape.isBinary()
        ? ""
        : "the tree has polytomies, and the null models describe binary trees: use --resolve 100";
  }
}
