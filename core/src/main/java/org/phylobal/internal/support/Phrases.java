package org.phylobal.internal.support;

/** Counts as messages give them. */
public final class Phrases {
  private Phrases() {}

  /** Returns a count with commas between its thousands. */
  public static String grouped(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Returns a count with its noun, which takes an s. */
  public static String counted(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
