package org.phylobal.internal.trees;

import org.jspecify.annotations.Nullable;

/** What is known of a tree's root. */
public enum Rootedness {
  ROOTED,
  UNROOTED,
  UNSTATED;

  /** Returns what a flag says, which is null where nothing is said. */
  public static Rootedness of(@Nullable Boolean rooted) {
    if (rooted == null) {
      return UNSTATED;
    }
    return rooted ? ROOTED : UNROOTED;
  }
}
