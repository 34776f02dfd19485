package org.phylobal.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.Shape;

/**
 * Collects a tree from brackets and leaves in written order, suppressing one-child nodes. Its
 * buffers serve one tree after another.
 */
public final class TreeBuilder {
  private static final int OVERVIEW_LABELS = 250_000;
  private static final String[] NO_LABELS = new String[0];
  private static final double[] NO_LENGTHS = new double[0];
  private int[] below = new int[256];

  /** For each open bracket, the number of leaves before it. */
  private int[] opened = new int[64];

  private @Nullable String[] labels = NO_LABELS;
  private double[] lengths = NO_LENGTHS;
  private Detail detail = Detail.SHAPE;
  private int nodes;
  private int leaves;
  private int depth;
  private int suppressed;

  /** Begins a tree. */
  public void start(Detail wanted) {
    detail = wanted;
    nodes = 0;
    leaves = 0;
    depth = 0;
    suppressed = 0;
    labels = keepsLabel() ? new String[256] : NO_LABELS;
    lengths = keepsLengths() && lengths.length < below.length ? new double[below.length] : lengths;
  }

  /** Returns the number of brackets still open. */
  public int depth() {
    return depth;
  }

  /** Returns whether a label given for the latest leaf would be kept. */
  public boolean keepsLabel() {
    return detail == Detail.FULL || (detail == Detail.OVERVIEW && nodes <= OVERVIEW_LABELS);
  }

  /** Returns whether lengths are kept. */
  public boolean keepsLengths() {
    return detail != Detail.SHAPE;
  }

  /** Opens an internal node. */
  public void open() {
    if (depth == opened.length) {
      opened = Arrays.copyOf(opened, grown(depth));
    }
    opened[depth++] = leaves;
  }

  /** Adds a leaf. */
  public void leaf() {
    if (++leaves > Limits.LEAVES) {
      throw new RefusedException(
          "a tree is limited to "
              + Numbers.grouped(Limits.LEAVES)
              + " leaves; analyse its clades one at a time");
    }
    add(1);
  }

  /** Closes the latest open node, which must have a child. */
  public void close() {
    int size = leaves - opened[--depth];
    if (size == below[nodes - 1]) {
      suppressed++;
    } else {
      add(size);
    }
  }

  /** Names the latest leaf. */
  public void label(String label) {
    if (keepsLabel()) {
      if (nodes > labels.length) {
        labels = Arrays.copyOf(labels, grown(nodes));
      }
      labels[nodes - 1] = label;
    }
  }

  /** Adds to the length above the latest node: a suppressed node's length joins its child's. */
  public void length(double length) {
    if (keepsLengths() && !Double.isNaN(length)) {
      lengths[nodes - 1] = Double.isNaN(lengths[nodes - 1]) ? length : lengths[nodes - 1] + length;
    }
  }

  /** Returns the tree, once every bracket is closed. */
  public Tree finish(String name, Rootedness rootedness) {
    return new Tree(
        Shape.of(Arrays.copyOf(below, nodes)),
        name,
        rootedness,
        suppressed,
        labels,
        keepsLengths() ? Arrays.copyOf(lengths, nodes) : NO_LENGTHS);
  }

  private void add(int size) {
    if (nodes == below.length) {
      below = Arrays.copyOf(below, grown(nodes));
      lengths = keepsLengths() ? Arrays.copyOf(lengths, below.length) : lengths;
    }
    if (keepsLengths()) {
      lengths[nodes] = Double.NaN;
    }
    below[nodes++] = size;
  }

  private static int grown(int size) {
    return (int) Math.min(Integer.MAX_VALUE - 8L, 2L * size);
  }
}
