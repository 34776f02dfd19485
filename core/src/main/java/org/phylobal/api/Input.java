package org.phylobal.api;

/**
 * Trees to read, and how to prepare each. It is immutable: each method returns a new input.
 * Whatever the order of the calls, the steps are burn-in, dropping, rooting, collapsing and
 * resolving.
 */
public interface Input {
  /** Skips each file's first trees: a number such as "500", or a percentage such as "10%". */
  Input burnin(String trees);

  /** Removes these leaves. */
  Input drop(String... leaves);

  /** Roots on the edge to these leaves, then removes them. */
  Input outgroup(String... leaves);

  /** Roots at the middle of the longest path. */
  Input midpoint();

  /** Takes the root as written, whatever the file says. */
  Input rooted();

  /** Ignores the root of the prepared tree, so that it is tested at its centre. */
  Input unrooted();

  /** Turns internal edges no longer than this into polytomies. */
  Input collapse(double length);

  /** Replaces each tree with polytomies by this many random resolutions. */
  Input resolve(int resolutions);
}
