package org.phylobal.api;

import java.util.List;
import java.util.OptionalLong;

/** How lopsided one node of a tree is, or in a dated analysis how fast its clade has split. */
public interface Split {
  /** Returns which tree it is. */
  Origin origin();

  /** Returns the node's number in the prepared tree's shape. */
  int node();

  /**
   * Returns its number in the tree as read: ape's, or its own in a table. A node that was made in
   * preparing the tree has none.
   */
  OptionalLong nodeNumber();

  /**
   * Returns two leaves that span its clade, as {@link Input#clade} takes them, or an empty string
   * if the labels cannot name it.
   */
  String clade();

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

  /** Returns the probability of a split this lopsided in a clade of this size, or NaN if dated. */
  Number p();

  /**
   * Returns the probability that some split of a null tree has so small a p, or if dated some clade
   * so large a z.
   */
  Number adjusted();

  /** Returns whether these are only upper bounds, as at a polytomy. */
  boolean isBound();

  /** Returns how the adjustment was obtained. */
  Method method();

  /** Returns the number of the clade's internal nodes if dated, and otherwise 0. */
  int splits();

  /** Returns how many it would have if its lineages split as often as the others, or NaN. */
  double expectedSplits();

  /** Returns the excess of splits in standard deviations, or NaN. */
  double z();

  /** Returns what could make p mislead. */
  List<String> notes();
}
