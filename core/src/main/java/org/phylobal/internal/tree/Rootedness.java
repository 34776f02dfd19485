package org.phylobal.internal.tree;

/** What is known of a tree's root. */
public enum Rootedness {
  ROOTED,
  UNROOTED,
  UNSTATED
}
