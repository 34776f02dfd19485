package org.phylobal.spi;

/** What a large value of an index, as reported, says about a tree. */
public enum Direction {
  /** The index grows with imbalance. */
  IMBALANCE,
  /** The index grows with balance. */
  BALANCE,
  /** The index measures something else. */
  NEITHER
}
