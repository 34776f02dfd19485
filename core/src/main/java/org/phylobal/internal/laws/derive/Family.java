package org.phylobal.internal.laws.derive;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.expression.Simplified;
import org.phylobal.internal.indices.expression.Terms;
import org.phylobal.spi.Rational;

/** A model under which closed forms are sought, with the functions of n that they are made of. */
public enum Family {
  /** Polynomials times harmonic sums, perhaps by the residue of n. */
  YULE(4),
  /** Polynomials times powers of R(n), over products of 2n − 3, 2n − 5, and so on. */
  UNIFORM(1);

  final int finestModulus;

  /**
   * How far a search goes: the degree of its polynomials, and the factors, each squared, of its
   * denominator.
   */
  record Reach(int degree, List<Factor> factors) {}

  /** The factor slope × n − constant. */
  record Factor(int slope, int constant) {
    long at(int n) {
      return (long) slope * n - constant;
    }

    @Override
    public String toString() {
      return "(" + new Terms().add(Rational.of(slope), "n").add(Rational.of(-constant), "") + ")";
    }
  }

  Family(int finestModulus) {
    this.finestModulus = finestModulus;
  }

  /**
   * Returns the family of a model, whatever it is called. The forms found are checked under the
   * model itself.
   */
  public static Optional<Family> of(GuardedModel model) {
    return Stream.of(values())
        .filter(
            family ->
                IntStream.range(4, 12)
                    .allMatch(
                        m ->
                            Math.abs(
                                    model.weight(m, 1)
                                        - (family == YULE ? 2.0 / (m - 1) : m / (2.0 * m - 3)))
                                < 1e-12))
        .findFirst();
  }

  /** Returns what multiplies each power of n, simplest first. */
  List<String> functions() {
    return this == UNIFORM
        ? List.of("", "R(n)", "R(n)^2")
        : List.of(
            "",
            "H(n)",
            "H2(n)",
            "H(floor(n/2))",
            "H2(floor(n/2))",
            "H(floor((n+2)/4))",
            "H(floor(n/4))",
            "A(n)",
            "H(n)^2",
            "H(n)*H(floor(n/2))",
            "H(floor(n/2))^2");
  }

  /**
   * Returns the searches to try in turn.
   *
   * @param dividing whether to go on to divide by n and its neighbours, as weights and tolls with n
   *     bring in
   */
  List<Reach> reaches(boolean dividing) {
    List<Reach> plain =
        this == UNIFORM
            ? List.of(odd(10, 0), odd(18, 3), odd(26, 7))
            : List.of(odd(4, 0), odd(8, 0), odd(12, 0));
    return dividing
        ? Stream.concat(
                plain.stream(),
                Stream.of(
                    new Reach(
                        this == UNIFORM ? 14 : 8,
                        List.of(new Factor(1, 0), new Factor(1, 1), new Factor(1, -1)))))
            .toList()
        : plain;
  }

  private static Reach odd(int degree, int factors) {
    return new Reach(
        degree, IntStream.rangeClosed(1, factors).mapToObj(k -> new Factor(2, 2 * k + 1)).toList());
  }

  /** Writes the form with these coefficients, which are by function and then by rising power. */
  String text(Rational[] coefficients, Reach reach) {
    Terms terms = new Terms();
    for (int function = 0; function < functions().size(); function++) {
      Rational[] top =
          Arrays.copyOfRange(
              coefficients, function * (reach.degree + 1), (function + 1) * (reach.degree + 1));
      String bottom = "";
      for (Factor divisor : reach.factors) {
        int power = 2;
        while (power > 0 && cancel(top, divisor)) {
          power--;
        }
        bottom = Terms.product(bottom, Terms.power(divisor.toString(), power));
      }
      String factor = functions().get(function);
      if (bottom.isEmpty()) {
        add(terms, top, factor);
      } else {
        terms.add(
            Rational.ONE,
            Terms.product("(" + add(new Terms(), top, "") + ")", factor)
                + "/"
                + (bottom.matches("[(][^()]*[)]") ? bottom : "(" + bottom + ")"));
      }
    }
    return reach.factors.contains(new Factor(1, 0))
        ? Simplified.text(terms.toString())
        : terms.toString();
  }

  private static Terms add(Terms terms, Rational[] polynomial, String factor) {
    for (int power = polynomial.length - 1; power >= 0; power--) {
      terms.add(polynomial[power], Terms.product(Terms.power("n", power), factor));
    }
    return terms;
  }

  /** Divides a polynomial by a factor, if that leaves no remainder. */
  private static boolean cancel(Rational[] polynomial, Factor factor) {
    Rational[] quotient = new Rational[polynomial.length];
    Rational carried = Rational.ZERO;
    for (int power = polynomial.length - 1; power >= 0; power--) {
      quotient[power] = carried.divide(Rational.of(factor.slope));
      carried = polynomial[power].add(carried.multiply(Rational.of(factor.constant, factor.slope)));
    }
    if (carried.signum() == 0) {
      System.arraycopy(quotient, 0, polynomial, 0, quotient.length);
    }
    return carried.signum() == 0;
  }
}
