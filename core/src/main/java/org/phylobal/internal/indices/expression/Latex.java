package org.phylobal.internal.indices.expression;

import org.phylobal.spi.Rational;

/** Writes a formula as LaTeX. */
public final class Latex {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  private Latex() {}

  /** Returns the formula for math mode. */
  public static String of(Formula formula) {
    return write(formula, SUM);
  }

  private static String write(Formula formula, int context) {
    if (formula instanceof Formula.Constant constant) {
      Rational value = constant.value();
      return value.isInteger()
          ? value.toString()
          : group(
              "\\frac{" + value.numerator() + "}{" + value.denominator() + "}", context > PRODUCT);
    }
    if (formula instanceof Formula.Negation negation) {
      return group("-" + write(negation.operand(), PRODUCT), context > SUM);
    }
    if (formula instanceof Formula.Call call) {
      return call(call);
    }
    return formula instanceof Formula.Operation operation ? operation(operation, context) : "n";
  }

  private static String call(Formula.Call call) {
    String argument = of(call.argument());
    return switch (call.function()) {
      case "floor" -> "\\left\\lfloor " + argument + " \\right\\rfloor";
      case "H2" -> "{H^{(2)}_{" + argument + "}}";
      default -> call.function() + "_{" + argument + "}";
    };
  }

  private static String operation(Formula.Operation operation, int context) {
    Formula left = operation.left();
    Formula right = operation.right();
    return switch (operation.operator()) {
      case '+', '-' ->
          group(
              of(left)
                  + " "
                  + operation.operator()
                  + " "
                  + write(
                      right,
                      operation.operator() == '-' || right instanceof Formula.Negation
                          ? PRODUCT
                          : SUM),
              context > SUM);
      case '*' -> {
        String second = write(right, PRODUCT);
        boolean dot = Character.isDigit(second.charAt(0)) || second.startsWith("\\frac");
        yield group(write(left, PRODUCT) + (dot ? " \\cdot " : " ") + second, context > PRODUCT);
      }
      case '/' -> group("\\frac{" + of(left) + "}{" + of(right) + "}", context > PRODUCT);
      case '%' -> group(write(left, PRODUCT) + " \\bmod " + write(right, ATOM), true);
      default -> group(write(left, ATOM) + "^{" + of(right) + "}", context > PRODUCT);
    };
  }

  private static String group(String text, boolean needed) {
    return needed ? "\\left(" + text + "\\right)" : text;
  }
}
