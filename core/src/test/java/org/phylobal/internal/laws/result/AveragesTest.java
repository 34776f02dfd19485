package org.phylobal.internal.laws.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.spi.Rational;
import org.phylobal.spi.UndefinedException;

class AveragesTest {
  private static List<Rational> times(Rational factor, long... values) {
    return LongStream.of(values).mapToObj(Rational::of).map(factor::multiply).toList();
  }

  @Test
  void weightedMomentsAreFractionsIfValuesAndProbabilitiesAre() {
    List<Rational> one = times(Rational.ONE, 1, 2, 6);
    List<Rational> other = times(Rational.ONE, 3, 0, -3);
    List<Probability> exact =
        times(Rational.of(1, 6), 3, 2, 1).stream().map(Probability::of).toList();
    List<Probability> rounded = exact.stream().map(p -> Probability.of(p.doubleValue())).toList();
    assertThat(Averages.weighted(one, null, exact).value()).isEqualTo(Rational.of(13, 6));
    assertThat(Averages.weighted(one, other, exact).value()).isEqualTo(Rational.of(-11, 3));
    assertThat((Double) Averages.weighted(one, other, rounded).value())
        .isCloseTo(-11.0 / 3, within(1e-14));
  }

  /** The values 1, 2 and 6 have mean 3 and squared deviations 4, 1 and 9. */
  @ParameterizedTest
  @ValueSource(ints = {0, 100, 400})
  void aSampleHasItsUnbiasedVarianceAndStandardErrorAtAnyScale(int power) {
    Rational unit = Rational.of(BigInteger.TEN.pow(power));
    List<Rational> values = times(unit, 1, 2, 6);
    MomentEstimate mean = Averages.sampled(values, null, null);
    assertThat(Numbers.standardise(mean.value(), 0.0, unit)).isCloseTo(3, within(1e-14));
    assertThat(Numbers.standardise(mean.standardError(), 0.0, unit))
        .isCloseTo(Math.sqrt(7.0 / 3), within(1e-14));
    assertThat(
            Numbers.standardise(
                Averages.sampled(values, values, null).value(), 0.0, unit.multiply(unit)))
        .isCloseTo(7, within(1e-14));
  }

  @Test
  void valuesThatDifferByRoundingHaveNoVariance() {
    List<Double> values = List.of(0.3, 0.1 + 0.2, 0.3);
    assertThat(Averages.sampled(values, values, null).value()).isEqualTo(0.0);
    assertThat(Averages.plain(Collections.nCopies(3, 0.1))).isEqualTo(0.1);
  }

  @Test
  void aMeanThatRestsOnOneDrawIsUndefined() {
    List<Double> values = new ArrayList<>(Collections.nCopies(200, 1.0));
    values.set(7, 101.0);
    assertThat(Averages.sampled(values, null, null).value()).isEqualTo(1.5);
    values.set(7, 1000.0);
    assertThatThrownBy(() -> Averages.sampled(values, null, null))
        .isInstanceOf(UndefinedException.class);
  }
}
