package org.phylobal.internal.indices.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.spi.Rational;

class HarmonicSumsTest {
  @Test
  void exactValuesAreTheSumsAndTheProductTermByTerm() {
    Map<String, Rational> sums =
        new HashMap<>(
            Map.of("H", Rational.ZERO, "H2", Rational.ZERO, "A", Rational.ZERO, "R", Rational.ONE));
    for (int n = 0; n <= 60; n++) {
      for (String function : sums.keySet()) {
        assertThat(HarmonicSums.exact(function, n))
            .as("%s(%d)", function, n)
            .isEqualTo(sums.get(function));
      }
      long k = n + 1;
      sums.merge("H", Rational.of(1, k), Rational::add);
      sums.merge("H2", Rational.of(1, k * k), Rational::add);
      sums.merge("A", sums.get("H").divide(Rational.of(k % 2 == 0 ? k : -k)), Rational::add);
      sums.merge("R", n == 0 ? Rational.ONE : Rational.of(2 * n, 2 * n - 1), Rational::multiply);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"H", "H2", "A", "R"})
  void closeValuesHaveFortyDigitsOnEitherSideOfEachChangeOfMethod(String function) {
    for (int n : new int[] {1, 24, 25, 200, 201, 202, 255, 256, 257, 1500}) {
      Rational exact = HarmonicSums.exact(function, n);
      assertThat(
              HarmonicSums.close(function, BigInteger.valueOf(n))
                  .subtract(exact)
                  .divide(exact)
                  .doubleValue())
          .as("n = %d", n)
          .isCloseTo(0, within(1e-40));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1_000_000_007, 1L << 40})
  void neighbouringHugeSizesDifferByOneTerm(long n) {
    Function<String, Rational> before =
        function -> HarmonicSums.close(function, BigInteger.valueOf(n - 1));
    Function<String, Rational> at = function -> HarmonicSums.close(function, BigInteger.valueOf(n));
    Rational inverse = Rational.of(1, n);
    Map.of(
            "H",
            inverse,
            "H2",
            inverse.multiply(inverse),
            "A",
            at.apply("H").divide(Rational.of(n % 2 == 0 ? n : -n)),
            "R",
            before.apply("R").divide(Rational.of(2 * n - 3)))
        .forEach(
            (function, term) ->
                assertThat(
                        before.apply(function).add(term).subtract(at.apply(function)).doubleValue())
                    .as(function)
                    .isCloseTo(0, within(1e-40)));
  }
}
