package org.phylobal.api;

import java.util.OptionalLong;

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

  /** Returns the key under which its source was given, or an empty string. */
  String source();

  /** Returns its group under {@link Input#eachGroup}, or an empty string. */
  String group();

  /** Returns its root's label under {@link Input#eachClade}, or an empty string. */
  String node();

  /** Returns that node's number, as {@link Split#nodeNumber} does. */
  OptionalLong nodeNumber();

  /** Returns that clade's name, as {@link Split#clade} does. */
  String clade();
}
