package org.phylobal.internal.laws.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.SlowLaw;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.RescalingAtSize;
import org.phylobal.internal.support.Probability;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

class IndexLawTest {
  private static final Map<Clade, Rational> SHAPES = SlowLaw.shapes(NullModel.yule(), 7);

  private static SlowLaw slow(long factor) {
    return SlowLaw.of(SHAPES, shape -> 5 + factor * shape.sum(Fixtures.TOLLS.get("colless")));
  }

  private static IndexLaw rescaled(long factor) {
    Map<Long, Rational> totals = SlowLaw.of("colless", NullModel.yule(), 7).masses();
    List<Rational> masses = List.copyOf(totals.values());
    return new IndexLaw(
        new TabulatedLaw(
            Method.EXACT,
            totals.keySet().stream().map(Rational::of).toList(),
            i -> Probability.of(masses.get(i))),
        new RescalingAtSize(Rational.of(5), Rational.of(factor)));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 3, 0, -2})
  void tailsAreThoseOfTheRescaledValuesOnAndOffTheSupport(long factor) {
    SlowLaw slow = slow(factor);
    IndexLaw law = rescaled(factor);
    for (long value = slow.masses().firstKey() - 2; value <= slow.masses().lastKey() + 2; value++) {
      Tails tails = law.tails(Rational.of(value));
      assertThat(
              Stream.of(tails.lower(), tails.upper(), tails.twoSided())
                  .map(tail -> tail.reported(true)))
          .as("at %d", value)
          .containsExactly(slow.atMost(value), slow.atLeast(value), slow.p(value));
      assertThat(law.beyond(Rational.of(value), true))
          .as("above %d", value)
          .isCloseTo(slow.atLeast(value + 1).doubleValue(), within(1e-15));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 3, 0, -2})
  void aQuantileIsTheLeastValueThatReachesIt(long factor) {
    SlowLaw slow = slow(factor);
    for (int percent = 0; percent <= 100; percent++) {
      IndexLaw.Point point = rescaled(factor).quantile(percent / 100.0);
      long expected = slow.quantile(Rational.of(percent, 100));
      assertThat(
              List.of(
                  point.value(),
                  point.probability().reported(true),
                  point.cumulative().reported(true)))
          .as("%d%%", percent)
          .containsExactly(
              Rational.of(expected), slow.masses().get(expected), slow.atMost(expected));
    }
  }

  @Test
  void aFallingFunctionListsItsValuesFromTheOtherEnd() {
    SlowLaw slow = slow(3);
    assertThat(
            rescaled(3)
                .through(value -> 1 / value, true)
                .points()
                .map(point -> List.of(point.value(), point.cumulative().reported(true))))
        .isEqualTo(
            slow.masses().descendingKeySet().stream()
                .map(value -> List.of(1.0 / value, slow.atLeast(value)))
                .toList());
  }
}
