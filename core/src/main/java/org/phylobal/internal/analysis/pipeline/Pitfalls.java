package org.phylobal.internal.analysis.pipeline;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.phylobal.api.Pitfall;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.prepare.MinimalEdges;
import org.phylobal.spi.Shape;

/**
 * Features of a tree that make a test reject for reasons that have nothing to do with
 * diversification.
 */
public final class Pitfalls {
  /** What a model of rooted trees with level leaves does not allow for. */
  public static final Set<Pitfall> OF_ROOTED_TREES =
      Collections.unmodifiableSet(
          EnumSet.of(
              Pitfall.UNLEVEL_LEAVES,
              Pitfall.SAMPLED_ANCESTORS,
              Pitfall.LONE_LEAF,
              Pitfall.MINIMAL_EDGES));

  /** Leaves are level if their heights differ by less than this share of the greatest. */
  private static final double LEVEL = 0.01;

  private static final double RARE_LONE_LEAF = 0.1;

  /** What is being done with a tree, which decides the remedy. */
  public enum Work {
    TEST,
    FIT,
    CLADES
  }

  private Pitfalls() {}

  /** Returns the warning of one pitfall, if a tree has it: its sign, and what to do. */
  public static Optional<String> warning(Pitfall pitfall, Tree tree, Work work) {
    return sign(pitfall, tree).map(sign -> sign + ". " + remedy(pitfall, tree, work));
  }

  private static Optional<String> sign(Pitfall pitfall, Tree tree) {
    if (tree.shape().leaves() < 4) {
      return Optional.empty();
    }
    return switch (pitfall) {
      case UNLEVEL_LEAVES ->
          tree.isUnrooted()
              ? Optional.of(
                  "leaves that were sampled over time (viruses, fossils) make a tree lopsided by"
                      + " themselves, and an unrooted tree does not show it")
              : unlevel(tree);
      case SAMPLED_ANCESTORS -> ancestors(tree);
      case LONE_LEAF -> loneLeaf(tree);
      case MINIMAL_EDGES ->
          MinimalEdges.of(tree, false)
              .map(
                  edges ->
                      "several internal edges have zero or minimal length, and are probably"
                          + " polytomies written as combs");
      case COARSE_DATES -> Optional.of("most leaves share a few dates");
      case RESOLUTION ->
          Optional.of(
              "resolutions come out too balanced when the edges that were lost are the short ones");
    };
  }

  private static String remedy(Pitfall pitfall, Tree tree, Work work) {
    return worded(
        switch (pitfall) {
          case UNLEVEL_LEAVES -> overTime(tree, work);
          case SAMPLED_ANCESTORS ->
              "If these are sampled ancestors, each adds a lopsided split: use {dated}, or remove"
                  + " them with {living}";
          case LONE_LEAF ->
              "If it is an outgroup, remove it with {outgroup} or {drop}; if the root is arbitrary,"
                  + " as ASTRAL and TNT write it, "
                  + (work == Work.CLADES ? "root the tree first" : "use {unrooted}");
          case MINIMAL_EDGES ->
              work == Work.FIT
                  ? "The combs pull beta down, and collapsing them would pull it up, so this tree"
                      + " has no fair fit"
                  : "Use {collapse " + MinimalEdges.of(tree, false).orElseThrow().threshold() + "}";
          case COARSE_DATES ->
              "Dates coarser than the time in which lineages turn over, such as years for"
                  + " influenza, make this test reject by themselves";
          case RESOLUTION -> "So only a rejection toward imbalance can be trusted";
        });
  }

  private static String overTime(Tree tree, Work work) {
    if (tree.isUnrooted()) {
      return "If yours were, date the tree and test it with {dated}";
    }
    return switch (work) {
      case TEST ->
          "If lengths are times, use {dated}: leaves sampled over time (viruses, fossils) make a"
              + " tree lopsided by themselves";
      case FIT ->
          "If they were sampled over time, the fit is too lopsided: these models are of leaves"
              + " sampled at one time";
      case CLADES -> "If they were sampled over time, these p-values do not hold: use {dated}";
    };
  }

  /**
   * Returns whether a pitfall gets a warning in a test. The others are noted in the rows that they
   * bear on.
   */
  public static boolean isWarnedOf(Pitfall pitfall, Tree tree) {
    return OF_ROOTED_TREES.contains(pitfall)
        && !(pitfall == Pitfall.UNLEVEL_LEAVES && tree.isUnrooted());
  }

  /** Returns whether a pitfall deserves a warning even where the tree is not rejected. */
  public static boolean isGrave(Pitfall pitfall, Tree tree, GuardedModel model) {
    return pitfall != Pitfall.LONE_LEAF
        || (tree.shape().leaves() >= 4 && model.weight(tree.shape().leaves(), 1) < RARE_LONE_LEAF);
  }

  private static Optional<String> unlevel(Tree tree) {
    if (!tree.hasLengths()) {
      return Optional.empty();
    }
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
                + "%");
  }

  /** A sampled ancestor is written as a leaf of length zero, beside a lineage that goes on. */
  private static Optional<String> ancestors(Tree tree) {
    if (!tree.hasLengths()) {
      return Optional.empty();
    }
    Shape shape = tree.shape();
    int count = 0;
    for (int node = 2; node < shape.nodes(); node++) {
      int left = shape.isLeaf(node) ? node : node - 1 - shape.nodesBelow(node - 1);
      if (left < node
          && shape.nodesBelow(left) + shape.nodesBelow(node - 1) + 1 == shape.nodesBelow(node)) {
        int shorter = tree.length(left) < tree.length(node - 1) ? left : node - 1;
        count +=
            shape.isLeaf(shorter)
                    && Math.abs(tree.length(shorter))
                        < 1e-12 * Math.max(tree.length(left), tree.length(node - 1))
                ? 1
                : 0;
      }
    }
    return count == 0
        ? Optional.empty()
        : Optional.of((count == 1 ? "one leaf has" : count + " leaves have") + " length zero");
  }

  private static Optional<String> loneLeaf(Tree tree) {
    Shape shape = tree.shape();
    int leaf = shape.isLeaf(shape.root() - 1) ? shape.root() - 1 : 0;
    boolean alone =
        shape.childCount(shape.root()) == 2
            && (leaf > 0 || shape.leavesBelow(shape.root() - 1) == shape.leaves() - 1);
    return !alone
        ? Optional.empty()
        : Optional.of(
            "one leaf"
                + (tree.label(leaf).isEmpty() ? "" : ", '" + tree.label(leaf) + "',")
                + " stands alone beside the root");
  }
}
