package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.spi.Rational;

class ProbabilityTest {
  /** Fractions from 1 down to far below the least double, with several near that edge. */
  private static List<Rational> fractions() {
    return IntStream.of(0, 1, 52, 899, 901, 1021, 1022, 1023, 1060, 1074, 1075, 5000)
        .boxed()
        .flatMap(
            bits ->
                Stream.of(1, 3, 7)
                    .map(
                        odd ->
                            Rational.of(BigInteger.ONE, BigInteger.valueOf(odd).shiftLeft(bits))))
        .toList();
  }

  private static Probability rounded(Rational value) {
    Probability exact = Probability.of(value);
    return Probability.of(exact.scaled(exact.exponent()), exact.exponent());
  }

  private static double ratio(Probability found, Rational exact) {
    return Numbers.rational(found.decimal()).divide(exact).doubleValue();
  }

  @Test
  void sumsAndProductsKeepTheirDigitsAtAnySize() {
    for (Rational a : fractions()) {
      for (Rational b : fractions()) {
        assertThat(ratio(rounded(a).plus(rounded(b)), a.add(b)))
            .as("%s + %s", rounded(a), rounded(b))
            .isCloseTo(1, within(1e-14));
        assertThat(ratio(rounded(a).times(rounded(b)), a.multiply(b)))
            .as("%s × %s", rounded(a), rounded(b))
            .isCloseTo(1, within(1e-14));
      }
    }
  }

  @Test
  void theOrderIsThatOfTheFractions() {
    for (Rational a : fractions()) {
      assertThat(Probability.of(a)).isGreaterThan(Probability.ZERO);
      for (Rational b : fractions()) {
        assertThat(Integer.signum(Probability.of(a).compareTo(rounded(b))))
            .as("%s against %s", rounded(a), rounded(b))
            .isEqualTo(a.compareTo(b));
      }
    }
  }

  @Test
  void aFractionLastsUntilItMeetsADouble() {
    Probability third = Probability.of(Rational.of(1, 3));
    assertThat(third.times(third).plus(third).timesCapped(2).reported(true))
        .isEqualTo(Rational.of(8, 9));
    assertThat(third.reported(false)).isEqualTo(1.0 / 3);
    assertThat(third.times(Probability.of(0.5)).reported(true)).isEqualTo(1.0 / 6);
  }

  @Test
  void aMultipleStopsAtOne() {
    assertThat(Probability.of(Rational.of(2, 3)).timesCapped(2).reported(true))
        .isEqualTo(Rational.ONE);
    assertThat(Probability.of(0.75).timesCapped(2).reported(true)).isEqualTo(1.0);
    assertThat(Probability.of(Math.nextDown(0.5)).timesCapped(2).doubleValue())
        .isEqualTo(Math.nextDown(1.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, -303, -305, -308, -324, -100_000})
  void aLogarithmComesBackAsItWentIn(int power) {
    Probability found = Probability.ofLog(power * Math.log(10));
    assertThat(found.log10()).isCloseTo(power, withinPercentage(1e-13));
    assertThat(found.reported(false)).isInstanceOf(power <= -308 ? BigDecimal.class : Double.class);
  }

  @Test
  void zeroAddsNothingAndAnnulsAProduct() {
    Probability zero = Probability.ofLog(Double.NEGATIVE_INFINITY);
    Probability tiny = Probability.of(1.5, -9000);
    assertThat(zero.plus(tiny)).isEqualByComparingTo(tiny);
    assertThat(zero.times(zero).times(tiny)).isEqualByComparingTo(Probability.ZERO);
    assertThat(zero.reported(false)).isEqualTo(0.0);
  }

  @Test
  void aSubnormalDoubleIsHeldExactly() {
    assertThat(Probability.of(3 * Double.MIN_VALUE)).isEqualByComparingTo(Probability.of(3, -1074));
  }
}
