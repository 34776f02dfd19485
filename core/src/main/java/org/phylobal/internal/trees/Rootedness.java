package org.phylobal.internal.trees;

/** What is known of a tree's root. */
public enum Rootedness {
  ROOTED,
  UNROOTED,
  UNSTATED
}
