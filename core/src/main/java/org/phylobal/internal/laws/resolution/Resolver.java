package org.phylobal.internal.laws.resolution;

import java.util.Arrays;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.trees.NodeTable;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.Shape;

/**
 * Resolves polytomies at random, each resolution with the probability that the model gives the
 * resolved tree.
 */
public final class Resolver {
  private static final int EXACT_UP_TO = 9;

  private final Tree tree;
  private final GuardedModel model;

  public Resolver(Tree tree, GuardedModel model) {
    this.tree = tree;
    this.model = model;
  }

  /** Returns how many more internal edges a shape would have if it were binary. */
  public static int lostEdges(Shape shape, boolean unrooted) {
    int lost = 2 * shape.leaves() - 1 - shape.nodes();
    return unrooted && shape.childCount(shape.root()) > 2 ? lost - 1 : lost;
  }

  /** Returns the share of a binary tree's internal edges that a tree lacks. */
  public static double lostShare(Tree tree) {
    return lostEdges(tree.shape(), tree.isUnrooted())
        / Math.max(1.0, tree.shape().leaves() - (tree.isUnrooted() ? 3 : 2));
  }

  /** Returns a binary tree with every clade of the given one. New edges have length 0. */
  public Tree draw(RandomGenerator random) {
    return draw(random, Resolution::byChain);
  }

  /**
   * Draws from the same law by the quickest way. A seed gives another tree than in {@link #draw},
   * whose trees are shown and so must not change between releases.
   */
  public Tree drawQuickly(RandomGenerator random) {
    return draw(random, model.isYule() ? Resolution::byYuleChain : Resolution::byChain);
  }

  private Tree draw(RandomGenerator random, Function<Resolution, int[]> chain) {
    Shape shape = tree.shape();
    NodeTable table = NodeTable.of(tree);
    for (int node = 0; node < shape.nodes(); node++) {
      int[] children = shape.children(node);
      if (children.length > 2) {
        Resolution resolution =
            new Resolution(
                Arrays.stream(children).map(shape::leavesBelow).toArray(), model, random);
        int[] parents =
            children.length <= EXACT_UP_TO ? resolution.exact() : chain.apply(resolution);
        int[] nodes = Arrays.copyOf(children, parents.length);
        nodes[children.length] = node;
        for (int i = children.length + 1; i < nodes.length; i++) {
          nodes[i] = table.add(NodeTable.NONE);
          table.setLength(nodes[i], 0);
        }
        for (int i = 0; i < nodes.length; i++) {
          if (i != children.length) {
            table.setParent(nodes[i], nodes[parents[i]]);
          }
        }
      }
    }
    return table.toTree(shape.root(), tree.name(), tree.rootedness(), tree.detail());
  }
}
