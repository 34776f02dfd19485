package org.phylobal.internal.prepare;

import static org.phylobal.internal.support.Wording.worded;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.NodeTable;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/**
 * What is done to each tree before it is measured, in this order: dropping leaves, rooting,
 * collapsing edges. Its fields are set only within {@link #with}.
 */
public final class Preparation implements Cloneable {
  public List<String> drop = List.of();
  public List<String> outgroup = List.of();
  public boolean midpoint;

  /** Whether to take the root as written, and whether to ignore the root in the end. */
  public boolean rooted;

  public boolean unrooted;

  /** The greatest length of an internal edge to collapse. */
  public @Nullable Double collapse;

  /** Returns a changed copy, or refuses steps that conflict. */
  public Preparation with(Consumer<Preparation> change) {
    Preparation copy;
    try {
      copy = (Preparation) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
    change.accept(copy);
    copy.check();
    return copy;
  }

  private void check() {
    RefusedException.unless(
        Stream.of(!outgroup.isEmpty(), midpoint, rooted).filter(chosen -> chosen).count() <= 1,
        worded("choose one of {outgroup}, {midpoint} and {rooted}"));
    RefusedException.unless(!rooted || !unrooted, worded("choose one of {rooted} and {unrooted}"));
    RefusedException.unless(
        collapse == null || collapse >= 0, worded("{collapse} needs a length of 0 or more"));
    RefusedException.unless(
        Stream.concat(drop.stream(), outgroup.stream()).noneMatch(String::isBlank),
        worded("{drop} and {outgroup} need labels that are not empty"));
  }

  /** Returns whether the user has chosen which edges to collapse. */
  public boolean collapses() {
    return collapse != null;
  }

  /** Returns whether labels or lengths are needed. */
  public boolean needsDetail() {
    return !drop.isEmpty() || !outgroup.isEmpty() || midpoint || collapse != null;
  }

  /**
   * Returns the prepared tree. Its rootedness is always stated, and is that of the tree as written
   * unless it was rooted here.
   */
  public Tree apply(Tree written) throws PreparationException {
    boolean unstatedRoot =
        written.rootedness() == Rootedness.UNSTATED
            && written.shape().childCount(written.shape().root()) > 2;
    Tree tree =
        written.with(
            !rooted && (written.isUnrooted() || unstatedRoot)
                ? Rootedness.UNROOTED
                : Rootedness.ROOTED);
    tree = drop.isEmpty() ? tree : withoutLeaves(tree);
    tree = outgroup.isEmpty() ? tree : Rooting.withoutOutgroup(tree, outgroup);
    tree = midpoint ? Rooting.atMidpoint(tree) : tree;
    tree = unrooted ? tree.with(Rootedness.UNROOTED) : tree;
    return collapse == null ? tree : collapsed(tree, collapse);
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

  private static Tree collapsed(Tree tree, double length) throws PreparationException {
    Shape shape = tree.shape();
    if (IntStream.range(0, shape.root())
        .anyMatch(node -> !shape.isLeaf(node) && Double.isNaN(tree.length(node)))) {
      throw new PreparationException(worded("{collapse} needs a length on every internal edge"));
    }
    return Collapsing.upTo(tree, length);
  }
}
