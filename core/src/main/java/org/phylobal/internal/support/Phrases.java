package org.phylobal.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as messages give them. */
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

  /** Returns a finite number to some significant digits, with no exponent. */
  public static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }
}
