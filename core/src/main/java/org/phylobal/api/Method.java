package org.phylobal.api;

import java.util.Locale;

/** How a number was obtained. */
public enum Method {
  CLOSED_FORM,
  RECURRENCE,
  EXACT,
  INVERSION,
  ENUMERATION,
  SIMULATION;
  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Returns the word that users see and type. */
  @Override
  public String toString() {
    return word;
  }
}
