package org.phylobal.internal.trees;

/** How much of a tree a reader keeps. Less is faster. */
public enum ReadDetail {
  /** The shape alone. */
  SHAPE,
  /** The shape and its lengths. */
  LENGTHS,
  /** Lengths, and labels unless the tree is huge: enough for warnings and pictures. */
  OVERVIEW,
  /** Every length and label. */
  FULL
}
