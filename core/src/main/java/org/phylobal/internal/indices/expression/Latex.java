package org.phylobal.internal.indices.expression;

import org.phylobal.spi.Rational;

/** Writes a formula as LaTeX. */
public final class Latex {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  private Latex() {}

  /** Returns the formula for math mode. */
  public static String of(Expression formula) {
    return write(formula, SUM);
  }

  private static String write(Expression formula, int context) {
    if (formula instanceof Expression.Constant constant) {
      Rational value = constant.value();
      return value.isInteger()
          ? value.toString()
          : group(
              "\\frac{" + value.numerator() + "}{" + value.denominator() + "}", context > PRODUCT);
    }
    return formula instanceof Expression.Operation operation
        ? operation(operation, context)
        : formula.toString();
  }

  private static String operation(Expression.Operation operation, int context) {
    Operator operator = operation.operator();
    Expression left = operation.left();
    Expression right = operation.right();
    return switch (operator) {
      case ADD, SUBTRACT -> {
        boolean negative =
            right instanceof Expression.Operation inner && inner.operator() == Operator.NEGATE;
        yield group(
            of(left)
                + " "
                + operator.symbol
                + " "
                + write(right, operator == Operator.SUBTRACT || negative ? PRODUCT : SUM),
            context > SUM);
      }
      case MULTIPLY -> {
        String second = write(right, PRODUCT);
        boolean dot = Character.isDigit(second.charAt(0)) || second.startsWith("\\frac");
        yield group(write(left, PRODUCT) + (dot ? " \\cdot " : " ") + second, context > PRODUCT);
      }
      case DIVIDE -> group("\\frac{" + of(left) + "}{" + of(right) + "}", context > PRODUCT);
      case MOD -> group(write(left, PRODUCT) + " \\bmod " + write(right, ATOM), true);
      case POWER -> group(write(left, ATOM) + "^{" + of(right) + "}", context > PRODUCT);
      case NEGATE -> group("-" + write(left, PRODUCT), context > SUM);
      case EQUAL, UNEQUAL, AT_MOST, AT_LEAST, LESS, GREATER ->
          "\\left[" + of(left) + " " + relation(operator) + " " + of(right) + "\\right]";
      default -> call(operator, of(left), of(right));
    };
  }

  private static String relation(Operator operator) {
    return switch (operator) {
      case EQUAL -> "=";
      case UNEQUAL -> "\\ne";
      case AT_MOST -> "\\le";
      case AT_LEAST -> "\\ge";
      default -> operator.symbol;
    };
  }

  private static String call(Operator function, String first, String second) {
    return switch (function) {
      case FLOOR -> "\\left\\lfloor " + first + " \\right\\rfloor";
      case CEIL -> "\\left\\lceil " + first + " \\right\\rceil";
      case ABS -> "\\left|" + first + "\\right|";
      case SQRT -> "\\sqrt{" + first + "}";
      case BINOM -> "\\binom{" + first + "}{" + second + "}";
      case MIN, MAX -> "\\" + function.symbol + group(first + ", " + second, true);
      case LOG -> "\\ln" + group(first, true);
      case LOG2 -> "\\log_2" + group(first, true);
      case EXP -> "\\exp" + group(first, true);
      case SQUARES -> "{H^{(2)}_{" + first + "}}";
      default -> function.symbol + "_{" + first + "}";
    };
  }

  private static String group(String text, boolean needed) {
    return needed ? "\\left(" + text + "\\right)" : text;
  }
}
