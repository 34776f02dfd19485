package org.phylobal.internal.trees.read;

import java.util.HashSet;
import java.util.Set;

/**
 * Tells extended Newick, where a tag such as #H1 marks the several places of one node, from labels
 * that merely have a '#'.
 */
final class NetworkDetector {
  private final Set<String> seen = new HashSet<>();
  private final Set<String> structural = new HashSet<>();

  void clear() {
    seen.clear();
    structural.clear();
  }

  /** Notes a label's tag, and returns whether the tree is now known to be a network. */
  boolean add(String tag, boolean leaf, boolean named) {
    boolean typed = tag.matches("(?i)(H|R|LGT)\\d+");
    if (!typed && !tag.matches("\\d+")) {
      return false;
    }
    // PAML marks branches with a bare #1, but never writes a leaf that has nothing else.
    if (leaf ? !named : typed) {
      structural.add(tag);
    }
    return !seen.add(tag) && structural.contains(tag);
  }
}
