package org.phylobal.api;

import java.util.Locale;

/** What a test found. */
public enum Verdict {
  IMBALANCED,
  BALANCED,
  HIGH,
  LOW,
  CONSISTENT;
  private final String word = name().toLowerCase(Locale.ROOT);

  @Override
  public String toString() {
    return word;
  }
}
