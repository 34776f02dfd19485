package org.phylobal.api;

import java.util.List;

/** How lopsided one node of a tree is. */
public interface Split {
  /** Returns which tree it is. */
  Origin origin();

  /** Returns the node's number in the prepared tree's shape. */
  int node();

  /** Returns the node's label, or an empty string. */
  String label();

  /** Returns the number of leaves of its largest child. */
  int larger();

  /** Returns the number of its other leaves. */
  int smaller();

  /**
   * Returns the largest child's leaf, or two leaves that span it with a comma between. A comma in a
   * label has a backslash before it.
   */
  String largerClade();

  /** Returns the same for the other children. */
  String smallerClade();

  /** Returns the probability of a split this lopsided in a clade of this size. */
  Number p();

  /** Returns the probability that some split of a null tree has so small a p. */
  Number adjusted();

  /** Returns whether these are only upper bounds, as at a polytomy. */
  boolean isBound();

  /** Returns how the adjustment was obtained. */
  Method method();

  /** Returns what could make p mislead. */
  List<String> notes();
}
