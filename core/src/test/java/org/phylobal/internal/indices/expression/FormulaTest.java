package org.phylobal.internal.indices.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.spi.Rational;

class FormulaTest {
  private static Rational at(String text, long n) {
    return Evaluation.exact(Formula.parse(text), n);
  }

  private static String expansion(String text) {
    return Expansion.of(Formula.parse(text), 1, 0).get(0).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-n^2|-25",
        "2^3^2|512",
        "n - 1 - 1|3",
        "n/2/5|1/2",
        "mod(-n,3)|1",
        "floor(-n/2)|-3",
        "0.25*n^-1|1/20",
        "H(3)|11/6",
        "H2(3)|49/36",
        "A(3)|-31/36",
        "H(0)|0"
      })
  void followsTheUsualRules(String text, String value) {
    assertThat(at(text, 5)).hasToString(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2n", "n +", "G(n)", "(n", "mod(n)", ""})
  void namesThePlaceOfAMistake(String text) {
    assertThatThrownBy(() -> Formula.parse(text)).hasMessageContaining("at character");
  }

  @ParameterizedTest
  @ValueSource(strings = {"H(n)", "H2(n)", "A(n)"})
  void constantTimeSumsAgreeWithExactOnesTo40Digits(String text) {
    for (int n : new int[] {1, 24, 25, 200, 201, 202, 255, 256, 1000, 3001}) {
      assertThat(Evaluation.close(Formula.parse(text), n).subtract(at(text, n)).doubleValue())
          .as("n = %d", n)
          .isCloseTo(0, within(1e-40));
    }
  }

  @Test
  void termsThatCancelCostNoPrecision() {
    assertThat(
            Evaluation.close(
                    Formula.parse("n*(H(n) - H(n - 1)) + (n + 1)^4 - n^4 - 4*n^3 - 6*n^2 - 4*n"),
                    Long.MAX_VALUE)
                .doubleValue())
        .isEqualTo(2);
  }

  @Test
  void expandsTheVarianceOfSackin() {
    assertThat(expansion("7*n^2 - 4*n^2*H2(n) - 2*n*H(n) - n"))
        .isEqualTo("(7 - 2*pi^2/3)*n^2 - 2*n*ln(n) + (3 - 2*gamma)*n - 3 + O(1/n)");
  }

  @Test
  void expandsQuotientsFloorsAndAlternatingSums() {
    assertThat(expansion("n^2/(n - 1)")).isEqualTo("n + 1 + O(1/n)");
    assertThat(Expansion.of(Formula.parse("n*H(floor(n/2))"), 1, 0))
        .extracting(Expansion::toString)
        .containsExactly(
            "n*ln(n) + (gamma - ln(2))*n + 1 + O(1/n)", "n*ln(n) + (gamma - ln(2))*n + O(1/n)");
    assertThat(expansion("n*A(n)"))
        .isEqualTo("(ln(2)^2/2 - pi^2/12)*n + ln(n)/2 + gamma/2 + O(ln(n)/n)");
    assertThat(Expansion.of(Formula.parse("2^n"), 1, 0)).isEmpty();
  }

  @Test
  void writesLatex() {
    assertThat(Latex.of(Formula.parse("2*n*(H(n) - 1) - (n - 1)^2/3 + n*H2(floor(n/2))")))
        .isEqualTo(
            "2 n \\left(H_{n} - 1\\r"
                + "ight) - \\frac{\\left(n - 1\\r"
                + "ight)^{2}}{3} + n {H^{(2)}_{\\left\\lfloor \\frac{n}{2} \\r"
                + "ight\\r"
                + "floor}}");
  }

  @Test
  void theUniformRatioIsRightFarOut() {
    Formula ratio = Formula.parse("R(n)");
    assertThat(Evaluation.exact(ratio, 4)).isEqualTo(Rational.of(16, 5));
    assertThat(
            Math.abs(
                Evaluation.close(ratio, 201).subtract(Evaluation.exact(ratio, 201)).doubleValue()))
        .isLessThan(1e-40);
  }
}
