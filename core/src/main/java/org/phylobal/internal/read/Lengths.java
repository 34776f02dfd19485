package org.phylobal.internal.read;

import java.util.Locale;
import java.util.Set;

/** Reads branch lengths, or checks their form and passes over them. */
final class Lengths {

  private static final Set<String> MISSING =
      Set.of("nan", "na", "inf", "infinity", "null", "none", "?");

  /** Every power of ten that a double holds exactly. */
  private static final double[] POWERS = new double[23];

  private static final int MOST_DIGITS = 18;

  static {
    POWERS[0] = 1;
    for (int i = 1; i < POWERS.length; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private final Source source;
  private final Lexer lexer;
  private long digits;
  private int significant;
  private int exponent;

  Lengths(Source source, Lexer lexer) {
    this.source = source;
    this.lexer = lexer;
  }

  /** Reads the length that starts here. Returns NaN if there is none, or if it is not wanted. */
  double read(boolean wanted) throws TreeFileException {
    digits = 0;
    significant = 0;
    exponent = 0;
    boolean negative = sign();
    long start = source.consumed();
    int c = wanted ? gather(false) : source.skipDigits();
    if (c == '.') {
      source.step();
      start++;
      c = wanted ? gather(true) : source.skipDigits();
    }
    if (source.consumed() == start) {
      return missing();
    }
    if (c == 'e' || c == 'E') {
      source.step();
      readExponent();
    }
    if (!wanted) {
      return Double.NaN;
    }
    // With both factors exact, one operation rounds correctly.
    double value =
        digits < 1L << 53 && exponent <= 0 && -exponent < POWERS.length
            ? (double) digits / POWERS[-exponent]
            : Double.parseDouble(digits + "e" + exponent);
    return negative ? -value : value;
  }

  private boolean sign() throws TreeFileException {
    int c = source.peek();
    if (c == '-' || c == '+') {
      source.step();
    }
    return c == '-';
  }

  private int gather(boolean fraction) throws TreeFileException {
    int c = source.peek();
    for (; c >= '0' && c <= '9'; c = source.peek()) {
      source.step();
      if (significant < MOST_DIGITS) {
        digits = 10 * digits + c - '0';
        significant += digits > 0 ? 1 : 0;
        exponent -= fraction ? 1 : 0;
      } else {
        exponent += fraction ? 0 : 1;
      }
    }
    return c;
  }

  private void readExponent() throws TreeFileException {
    boolean negative = sign();
    long start = source.consumed();
    int power = 0;
    for (int c = source.peek(); c >= '0' && c <= '9'; c = source.peek()) {
      source.step();
      power = Math.min(100_000, 10 * power + c - '0');
    }
    if (source.consumed() == start && source.peek() != Source.END) {
      throw source.error("a branch length has an exponent with no digits");
    }
    exponent += negative ? -power : power;
  }

  private double missing() throws TreeFileException {
    long column = source.column();
    String word = lexer.word(NewickParser.LABEL);
    if (!word.isEmpty() && !MISSING.contains(word.toLowerCase(Locale.ROOT))) {
      throw new TreeFileException(
          source.line(),
          column,
          "the branch length '"
              + NewickParser.shorten(word)
              + "' is not a number; a label with a colon needs quotes");
    }
    return Double.NaN;
  }
}
