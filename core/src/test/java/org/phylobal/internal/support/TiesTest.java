package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phylobal.spi.Rational;

class TiesTest {
  @Test
  void realsTieWithinRoundingButFractionsNeverDo() {
    assertThat(Ties.order(0.1 + 0.2, 0.3, 0)).isZero();
    assertThat(Ties.order(0.1 + 0.2, Rational.of(3, 10), 0)).isZero();
    assertThat(Ties.order(0.3 + 1e-10, 0.3, 0)).isPositive();
    assertThat(Ties.order(Rational.of(1L << 60), Rational.of((1L << 60) + 1), 5)).isNegative();
  }

  @Test
  void whatCancellingLeavesOfZeroTiesWithZero() {
    double left = 0.1 + 0.2 - 0.3;
    assertThat(Ties.order(left, 0.0, Ties.slack(List.of(-1.0, 0.0, left, 1.0)))).isZero();
  }

  @Test
  void aHugeValueDoesNotTieTheSmallOnes() {
    assertThat(Ties.order(1.0, 2.0, Ties.slack(List.of(1.0, 2.0, 1e30)))).isNegative();
  }

  @Test
  void aRankCountsTheValuesBelow() {
    List<Double> all = List.of(0.1, 0.3, 0.3, 0.1 + 0.2, 0.5, 0.7, 0.7);
    for (int size = 0; size <= all.size(); size++) {
      List<Double> values = all.subList(0, size);
      for (int tenths = 0; tenths <= 8; tenths++) {
        int at = tenths;
        assertThat(Ties.rank(values, at * 0.1, false, 0))
            .as("below %d tenths in %s", at, values)
            .isEqualTo(values.stream().filter(value -> Math.round(10 * value) < at).count());
        assertThat(Ties.rank(values, at * 0.1, true, 0))
            .as("up to %d tenths in %s", at, values)
            .isEqualTo(values.stream().filter(value -> Math.round(10 * value) <= at).count());
      }
    }
  }
}
