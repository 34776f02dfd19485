package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.spi.Rational;

class NumbersTest {
  private static final Rational HUGE = Rational.of(BigInteger.TEN.pow(400));

  @ParameterizedTest
  @CsvSource({
    "0.1,1,10",
    "-1.50,-3,2",
    "2e3,2000,1",
    "' 1 / 3 ',1,3",
    "0.5/-1.5,-1,3",
    "25e-3,1,40"
  })
  void decimalsAndFractionsAreReadExactly(String text, long numerator, long denominator) {
    assertThat(Numbers.parse(text)).isEqualTo(Rational.of(numerator, denominator));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1/0", "1/", "1/2/3", "NaN", "1e999999999"})
  void otherTextIsNoNumber(String text) {
    assertThatThrownBy(() -> Numbers.parse(text)).isInstanceOf(NumberFormatException.class);
  }

  @Test
  void aFloorRoundsDownForEitherSign() {
    for (int top = -13; top <= 13; top++) {
      for (int bottom : new int[] {-4, 1, 3, 6}) {
        assertThat(Numbers.floor(Rational.of(top, bottom)))
            .as("%d/%d", top, bottom)
            .isEqualTo(Math.floorDiv(top, bottom));
      }
    }
  }

  @Test
  void exactValuesAreSubtractedAndOrderedBeforeTheyAreRounded() {
    Rational large = Rational.of(1L << 60);
    assertThat(Numbers.standardise(large.add(Rational.ONE), large, 4.0)).isEqualTo(0.25);
    assertThat(Numbers.order(large.add(Rational.ONE), large)).isPositive();
    assertThat(Numbers.standardise(large, Rational.ONE, 0.0)).isNaN();
  }

  @Test
  void valuesBeyondADoubleStillHaveRootsAndStandardScores() {
    assertThat(Numbers.sqrt(HUGE)).isEqualTo(1e200);
    assertThat((BigDecimal) Numbers.sqrt(HUGE.multiply(HUGE))).isEqualByComparingTo("1e400");
    assertThat(Numbers.standardise(HUGE.multiply(Rational.of(7)), HUGE, new BigDecimal("2e400")))
        .isEqualTo(3);
  }

  @Test
  void onlyAWholeNumberStaysExactUnasked() {
    assertThat(Numbers.reported(HUGE, false)).isEqualTo(HUGE);
    assertThat(Numbers.reported(Rational.of(1, 4), false)).isEqualTo(0.25);
    assertThat(Numbers.reported(Rational.of(1, 4), true)).isEqualTo(Rational.of(1, 4));
  }

  @Test
  void logarithmsAddWhereTheirPowersWouldUnderflow() {
    double never = Double.NEGATIVE_INFINITY;
    assertThat(Numbers.logSum(-5000, -5000 + Math.log(3)))
        .isCloseTo(-5000 + Math.log(4), within(2e-12));
    assertThat(Numbers.logSum(0, -100)).isEqualTo(Math.exp(-100));
    assertThat(Numbers.logSum(never, -7)).isEqualTo(-7);
    assertThat(Numbers.logSum(never, never)).isEqualTo(never);
  }
}
