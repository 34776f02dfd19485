package org.phylobal.internal.indices;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;

class ValueGridTest {
  @ParameterizedTest
  @CsvSource({
    "sackin,yule",
    "even,yule",
    "quartets,skewed",
    "negative,yule",
    "nearly-periodic,yule",
    "rounded,skewed",
    "colless,gapped",
    "cophenetic,gapped"
  })
  void theEndsAndTheStepAreThoseOfTheValuesThatShapesHave(String toll, String model) {
    for (int n = 1; n <= 12; n++) {
      ValueGrid grid =
          ValueGrid.of(Fixtures.measure(toll).toll(), Models.guarded(model), n).orElseThrow();
      NavigableMap<Long, Rational> masses = SlowLaw.of(toll, Models.named(model), n).masses();
      long step =
          masses.keySet().stream()
              .map(value -> BigInteger.valueOf(value - masses.firstKey()))
              .reduce(BigInteger.ZERO, BigInteger::gcd)
              .longValue();
      assertThat(List.of(grid.least(n), grid.value(n, grid.span(n)), grid.step()))
          .as("n = %d", n)
          .containsExactly(masses.firstKey(), masses.lastKey(), Math.max(1, step));
    }
  }

  @Test
  void totalsThatADoubleWouldRoundStayExact() {
    long unit = (1L << 48) + 1;
    Toll toll =
        new GuardedIndex(IntegerIndex.of("wide", Direction.NEITHER, (a, b) -> unit + a + b)).toll();
    ValueGrid grid = ValueGrid.of(toll, GuardedModel.YULE, 100).orElseThrow();
    assertThat(grid.least(100)).isEqualTo(99 * unit + 672);
    assertThat(grid.value(100, grid.span(100))).isEqualTo(99 * unit + 5049);
  }

  @Test
  void thereIsNoGridOnceTotalsNearTheEndOfALong() {
    Toll toll =
        new GuardedIndex(IntegerIndex.of("huge", Direction.NEITHER, (a, b) -> 1L << 57)).toll();
    assertThat(ValueGrid.of(toll, GuardedModel.YULE, 9)).isPresent();
    assertThat(ValueGrid.of(toll, GuardedModel.YULE, 70)).isEmpty();
  }
}
