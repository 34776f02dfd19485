package org.phylobal.internal.trees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A tree as each node's parent, in any order: how XML and JSON give it, and how it is rearranged.
 */
public final class NodeTable {
  /** The parent of a root, and of a node that is left out. */
  public static final int NONE = -1;

  private int[] parents = new int[64];
  private double[] lengths = new double[64];
  private final List<NodeNotes> tags = new ArrayList<>();
  private final Source source;

  /** Where the nodes come from. */
  public enum Source {
    /** A file or a program in which an internal node's label may be a support value. */
    LABELS_OR_SUPPORTS,
    /** One whose labels are names, even if they are numbers. */
    NAMES,
    /** A tree that is being rearranged. */
    TREE
  }

  public NodeTable() {
    this(Source.LABELS_OR_SUPPORTS);
  }

  public NodeTable(Source source) {
    this.source = source;
  }

  /** Returns a table of a tree's nodes, under the same numbers. */
  public static NodeTable of(Tree tree) {
    NodeTable table = new NodeTable(Source.TREE);
    for (int parent : tree.shape().parents()) {
      int node = table.add(parent);
      table.setTag(node, tree.tag(node));
      table.setLength(node, tree.length(node));
    }
    return table;
  }

  /** Adds a node with no label or length, and returns its number. */
  public int add(int parent) {
    int node = tags.size();
    if (node == parents.length) {
      parents = Arrays.copyOf(parents, 2 * node);
      lengths = Arrays.copyOf(lengths, 2 * node);
    }
    parents[node] = parent;
    lengths[node] = Double.NaN;
    tags.add(NodeNotes.NONE);
    return node;
  }

  public int size() {
    return tags.size();
  }

  public int parent(int node) {
    return parents[node];
  }

  public double length(int node) {
    return lengths[node];
  }

  public NodeNotes tag(int node) {
    return tags.get(node);
  }

  public void setParent(int node, int parent) {
    parents[node] = parent;
  }

  public void setLength(int node, double length) {
    lengths[node] = length;
  }

  public void setLabel(int node, String label) {
    tags.set(node, tag(node).withLabel(label));
  }

  public void setTag(int node, NodeNotes tag) {
    tags.set(node, tag);
  }

  /** Returns the tree of the nodes that descend from this root. */
  public Tree toTree(int root, String name, Rootedness rootedness, ReadDetail detail) {
    int[] firstChild = new int[size()];
    int[] nextSibling = new int[size()];
    Arrays.fill(firstChild, NONE);
    for (int node = size() - 1; node >= 0; node--) {
      if (node != root && parents[node] != NONE) {
        nextSibling[node] = firstChild[parents[node]];
        firstChild[parents[node]] = node;
      }
    }
    TreeBuilder builder = new TreeBuilder();
    builder.start(detail);
    for (int node = root; ; node = nextSibling[node]) {
      for (; firstChild[node] != NONE; node = firstChild[node]) {
        builder.open();
      }
      builder.leaf();
      builder.tag(tags.get(node));
      builder.length(lengths[node]);
      while (node != root && nextSibling[node] == NONE) {
        node = parents[node];
        builder.close();
        NodeNotes tag = tags.get(node);
        builder.tag(
            source == Source.LABELS_OR_SUPPORTS && !tag.label().isEmpty() ? tag.asInner() : tag,
            source != Source.TREE || tag.sizeOrZero() > 0);
        builder.length(lengths[node]);
      }
      if (node == root) {
        return builder.finish(name, rootedness);
      }
    }
  }
}
