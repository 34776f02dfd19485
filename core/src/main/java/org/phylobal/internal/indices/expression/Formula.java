package org.phylobal.internal.indices.expression;

import org.phylobal.spi.Rational;

/** A parsed closed form: one expression in n that can be computed, printed and expanded. */
public sealed interface Formula {
  /** The number of leaves. */
  Formula N = new Leaves();

  /**
   * Parses text in the grammar of closed forms, or throws IllegalArgumentException with the place.
   */
  static Formula parse(String text) {
    return new FormulaParser(text).parse();
  }

  /** A constant that is not negative. */
  record Constant(Rational value) implements Formula {}

  /** The variable n. */
  record Leaves() implements Formula {}

  /** The negative of a formula. */
  record Negation(Formula operand) implements Formula {}

  /** One of + - * / and ^, or % for mod. */
  record Operation(char operator, Formula left, Formula right) implements Formula {}

  /** One of H, H2, A, R and floor. */
  record Call(String function, Formula argument) implements Formula {}
}
