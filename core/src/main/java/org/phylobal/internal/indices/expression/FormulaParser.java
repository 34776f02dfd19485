package org.phylobal.internal.indices.expression;

import java.util.List;
import org.phylobal.internal.support.Numbers;

/** Recursive descent over a formula's text. */
final class FormulaParser {
  private static final List<String> FUNCTIONS = List.of("H", "H2", "A", "R", "floor", "mod");
  private final String text;
  private int at;

  FormulaParser(String text) {
    this.text = text;
  }

  Formula parse() {
    Formula formula = sum();
    if (peek() != 0) {
      throw error("expected an operator; every * must be written");
    }
    return formula;
  }

  private Formula sum() {
    Formula sum = product();
    while (peek() == '+' || peek() == '-') {
      sum = new Formula.Operation(text.charAt(at++), sum, product());
    }
    return sum;
  }

  private Formula product() {
    Formula product = power();
    while (peek() == '*' || peek() == '/') {
      product = new Formula.Operation(text.charAt(at++), product, power());
    }
    return product;
  }

  private Formula power() {
    if (take('-')) {
      return new Formula.Negation(power());
    }
    Formula base = atom();
    return take('^') ? new Formula.Operation('^', base, power()) : base;
  }

  private Formula atom() {
    if (take('(')) {
      return closed(sum());
    }
    int start = at;
    while (at < text.length()
        && (Character.isDigit(text.charAt(at))
            || text.charAt(at) == '.'
            || (Character.isLetter(text.charAt(at)) && Character.isLetter(text.charAt(start))))) {
      at++;
    }
    String word = text.substring(start, at);
    if (word.equals("n")) {
      return Formula.N;
    }
    if (FUNCTIONS.contains(word)) {
      expect('(');
      Formula argument = sum();
      if (!word.equals("mod")) {
        return closed(new Formula.Call(word, argument));
      }
      expect(',');
      return closed(new Formula.Operation('%', argument, sum()));
    }
    try {
      return new Formula.Constant(Numbers.parse(word));
    } catch (NumberFormatException e) {
      at = start;
      throw error("expected a number, n or one of " + FUNCTIONS);
    }
  }

  private Formula closed(Formula inner) {
    expect(')');
    return inner;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw error("expected '" + c + "'");
    }
  }

  private boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private IllegalArgumentException error(String problem) {
    return new IllegalArgumentException(
        "at character " + (at + 1) + " of '" + text + "': " + problem);
  }
}
