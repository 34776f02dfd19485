package org.phylobal.api;

/** Something that the user must know about the results. */
public interface Notice {
  /** How much is wrong. */
  enum Severity {
    /** The results stand, but may mislead or hold a missing value. */
    WARNING,
    /** An input or a plugin is at fault, and some results are missing. */
    ERROR,
    /** Some results are past a limit, or the method asked for cannot give them. */
    REFUSAL
  }

  /** Returns how much is wrong. */
  Severity severity();

  /** Returns the place, the cause and the remedy. */
  String message();
}
