package org.phylobal.api;

import java.util.Locale;

/** How a number was obtained. */
public enum Method {
  /** A formula, for moments. */
  CLOSED_FORM,
  /** The recurrence over sizes, for moments. */
  RECURRENCE,
  /** Convolution of the whole distribution, for tails. */
  EXACT,
  /** Inversion of the moment generating function, for tails. */
  INVERSION,
  /** Listing every shape. */
  ENUMERATION,
  /** Random trees. */
  SIMULATION;
  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the word that users see and type. */
  @Override
  public String toString() {
    return word;
  }
}
