package org.phylobal.internal.prepare;

import static org.phylobal.internal.support.Wording.option;
import static org.phylobal.internal.support.Wording.worded;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/**
 * Features of a tree that make a test reject for reasons that have nothing to do with
 * diversification.
 */
public final class Pitfalls {
  /** Leaves are level if their heights differ by less than this share of the greatest. */
  private static final double LEVEL = 0.01;

  private static final double RARE_LONE_LEAF = 0.1;

  private Pitfalls() {}

  /** Returns a warning for each pitfall of a rooted tree. */
  public static List<String> of(Tree tree, Model model) {
    List<String> warnings = new ArrayList<>();
    if (tree.shape().leaves() >= 4) {
      if (tree.hasLengths()) {
        unlevel(tree).ifPresent(warnings::add);
      }
      loneLeaf(tree, model).ifPresent(warnings::add);
      if (tree.hasLengths()) {
        shortEdges(tree).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  private static Optional<String> unlevel(Tree tree) {
    double[] heights = tree.heights();
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    for (int node = 0; node < heights.length; node++) {
      if (tree.shape().isLeaf(node)) {
        lowest = Math.min(lowest, heights[node]);
        highest = Math.max(highest, heights[node]);
      }
    }
    return highest <= 0 || highest - lowest <= LEVEL * highest
        ? Optional.empty()
        : Optional.of(
            "the leaves are not level: their distances from the root differ by "
                + Math.round(100 * (highest - lowest) / highest)
                + "%. That is harmless if lengths count substitutions, but leaves sampled over time"
                + " (viruses, fossils) make a tree lopsided by themselves");
  }

  private static Optional<String> loneLeaf(Tree tree, Model model) {
    Shape shape = tree.shape();
    int leaf = shape.isLeaf(shape.root() - 1) ? shape.root() - 1 : 0;
    boolean alone =
        shape.childCount(shape.root()) == 2
            && (leaf > 0 || shape.leavesBelow(shape.root() - 1) == shape.leaves() - 1);
    if (!alone || model.weight(shape.leaves(), 1) >= RARE_LONE_LEAF) {
      return Optional.empty();
    }
    return Optional.of(
        "one leaf"
            + (tree.label(leaf).isEmpty() ? "" : ", '" + tree.label(leaf) + "',")
            + " stands alone beside the root, which is rare under "
            + model.label()
            + worded(
                ". If it is an outgroup, remove it with {drop}; if the root is arbitrary, as"
                    + " ASTRAL")
            + worded(" and TNT write it, use {outgroup}"));
  }

  private static Optional<String> shortEdges(Tree tree) {
    return MinimalEdges.of(tree)
        .map(
            edges ->
                edges.count()
                    + " of "
                    + edges.internal()
                    + " internal edges have zero or minimal length. The program that inferred the"
                    + " tree resolved them arbitrarily, often as a comb; use "
                    + option("collapse", edges.threshold()));
  }
}
