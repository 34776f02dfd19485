package org.phylobal.internal.prepare;

import static org.phylobal.internal.support.Wording.worded;

import java.util.List;
import java.util.stream.IntStream;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.NodeTable;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/**
 * What is done to each tree before it is measured, in this order: dropping leaves, rooting,
 * collapsing edges.
 *
 * @param rooted whether to take the root as written
 * @param collapse the greatest length of an internal edge to collapse, or NaN
 */
public record Preparation(
    List<String> drop, List<String> outgroup, boolean midpoint, boolean rooted, double collapse) {
  /** Returns whether labels or lengths are needed. */
  public boolean needsDetail() {
    return !drop.isEmpty() || !outgroup.isEmpty() || midpoint || !Double.isNaN(collapse);
  }

  /**
   * Returns the prepared tree. Its rootedness is always stated, and is that of the tree as written
   * unless it was rooted here.
   */
  public Tree apply(Tree written) throws PreparationException {
    boolean unstatedRoot =
        written.rootedness() == Rootedness.UNSTATED
            && written.shape().childCount(written.shape().root()) > 2;
    boolean unrooted = !rooted && (written.rootedness() == Rootedness.UNROOTED || unstatedRoot);
    Tree tree = written.with(unrooted ? Rootedness.UNROOTED : Rootedness.ROOTED);
    tree = drop.isEmpty() ? tree : withoutLeaves(tree);
    tree = outgroup.isEmpty() ? tree : Rooting.withoutOutgroup(tree, outgroup);
    tree = midpoint ? Rooting.atMidpoint(tree) : tree;
    return Double.isNaN(collapse) ? tree : collapsed(tree);
  }

  private Tree withoutLeaves(Tree tree) throws PreparationException {
    Shape shape = tree.shape();
    int[] dropped = Leaves.countBelow(shape, Leaves.named(tree, drop, worded("{drop}")));
    NodeTable table = NodeTable.of(tree);
    for (int node = 0; node < shape.root(); node++) {
      if (dropped[node] == shape.leavesBelow(node)) {
        table.setParent(node, NodeTable.NONE);
      }
    }
    return table.toTree(shape.root(), tree.name(), tree.rootedness(), Detail.FULL);
  }

  private Tree collapsed(Tree tree) throws PreparationException {
    Shape shape = tree.shape();
    if (IntStream.range(0, shape.root())
        .anyMatch(node -> !shape.isLeaf(node) && Double.isNaN(tree.length(node)))) {
      throw new PreparationException(worded("{collapse} needs a length on every internal edge"));
    }
    return Collapsing.upTo(tree, collapse);
  }
}
