package org.phylobal.api;

import java.util.Locale;

/** What a tree was compared with. */
public enum TestedAs {
  /** The model's trees of its size. */
  ROOTED,
  /** The model's trees, with each of them and the tree rooted at its centre. */
  UNROOTED,
  /** As {@link #ROOTED}, averaged over random resolutions of its polytomies. */
  RESOLVED,
  /** As {@link #UNROOTED}, averaged likewise. */
  UNROOTED_RESOLVED,
  /** Random trees whose nodes have the same times. */
  DATED,
  /** The user's own trees. */
  AGAINST;

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the word that the command line prints. */
  @Override
  public String toString() {
    return word;
  }
}
