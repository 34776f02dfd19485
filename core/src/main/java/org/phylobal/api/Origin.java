package org.phylobal.api;

/** Which tree a result is about. */
public interface Origin {
  /** Returns the name of its file or stream, or "-" for text and shapes. */
  String file();

  /** Returns its place in its file, from 1, counting the burn-in. */
  long number();

  /** Returns its name in the file, or an empty string. */
  String name();

  /** Returns which random resolution it is, from 1, or 0 if it is none. */
  int resolution();

  /** Returns its number of leaves, once prepared. */
  int leaves();
}
