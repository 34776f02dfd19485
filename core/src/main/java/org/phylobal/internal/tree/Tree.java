package org.phylobal.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phylobal.spi.Shape;

/** A shape with what its file said about it. Labels and lengths are by node, and may be absent. */
public final class Tree {
  private final Shape shape;
  private final String name;
  private final Rootedness rootedness;
  private final int suppressed;
  private final @Nullable String[] labels;
  private final double[] lengths;

  Tree(
      Shape shape,
      String name,
      Rootedness rootedness,
      int suppressed,
      @Nullable String[] labels,
      double[] lengths) {
    this.shape = shape;
    this.name = name;
    this.rootedness = rootedness;
    this.suppressed = suppressed;
    this.labels = labels;
    this.lengths = lengths;
  }

  /** Returns a tree that is only a shape. */
  public static Tree of(Shape shape, Rootedness rootedness) {
    return new Tree(shape, "", rootedness, 0, new String[0], new double[0]);
  }

  Tree laidOut(Layout layout) {
    @Nullable String[] moved = new String[labels.length == 0 ? 0 : layout.shape.nodes()];
    Arrays.setAll(
        moved, node -> layout.sources[node] == Layout.NEW ? null : label(layout.sources[node]));
    return new Tree(layout.shape, name, rootedness, suppressed, moved, new double[0]);
  }

  /** Returns how much a rearranged copy must keep. */
  public Detail detail() {
    return labels.length > 0 ? Detail.FULL : lengths.length > 0 ? Detail.LENGTHS : Detail.SHAPE;
  }

  public boolean isUnrooted() {
    return rootedness == Rootedness.UNROOTED;
  }

  public Shape shape() {
    return shape;
  }

  public String name() {
    return name;
  }

  public Rootedness rootedness() {
    return rootedness;
  }

  /** Returns how many one-child nodes were left out of the shape. */
  public int suppressed() {
    return suppressed;
  }

  /** Returns a leaf's label, or an empty string. */
  public String label(int node) {
    String label = node < labels.length ? labels[node] : null;
    return label == null ? "" : label;
  }

  /** Returns the length of the edge above a node, or NaN. */
  public double length(int node) {
    return node < lengths.length ? lengths[node] : Double.NaN;
  }

  /** Returns whether every edge has a length. */
  public boolean hasLengths() {
    for (int node = 0; node < shape.root(); node++) {
      if (!Double.isFinite(length(node))) {
        return false;
      }
    }
    return true;
  }

  /** Returns each node's distance from the root, by length. */
  public double[] heights() {
    int[] parents = shape.parents();
    double[] heights = new double[shape.nodes()];
    for (int node = shape.root() - 1; node >= 0; node--) {
      heights[node] = heights[parents[node]] + length(node);
    }
    return heights;
  }

  /** Returns this tree with its root taken as stated. */
  public Tree with(Rootedness stated) {
    return new Tree(shape, name, stated, suppressed, labels, lengths);
  }
}
