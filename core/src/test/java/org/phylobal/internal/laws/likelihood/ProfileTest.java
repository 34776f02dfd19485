package org.phylobal.internal.laws.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileTest {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "smooth", s -> 200 * Math.log(s + 0.01) - 40 * Math.exp(5 * s),
          "corner", s -> -300 * Math.abs(s - 0.37) - Math.exp(s),
          "cliff", s -> s > 0.37 ? Double.NEGATIVE_INFINITY : Math.sin(9 * s));

  @ParameterizedTest
  @CsvSource({"smooth,12", "corner,12", "cliff,31"})
  void aBisectionSeesTheFunctionItselfForFewCalls(String name, int mostCalls) {
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    SplittableRandom random = new SplittableRandom(1);
    AtomicInteger calls = new AtomicInteger();
    int searches = 200;
    for (int search = 0; search < searches; search++) {
      Profile profile = counted(function, calls);
      double goal = search == 0 ? 0.37 : random.nextDouble();
      double s = 0.5;
      for (double step = 0.25; step > 1e-9; step /= 2) {
        assertThat(profile.applyAsDouble(s)).isCloseTo(function.applyAsDouble(s), within(1e-10));
        s += s < goal ? step : -step;
      }
    }
    assertThat(calls.get()).isLessThan(mostCalls * searches);
  }

  @ParameterizedTest
  @ValueSource(strings = {"smooth", "corner", "cliff"})
  void aSearchForAHeightTakesTheFunctionsOwnTurnsForFewerCalls(String name) {
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    SplittableRandom random = new SplittableRandom(1);
    AtomicInteger roughCalls = new AtomicInteger();
    AtomicInteger fullCalls = new AtomicInteger();
    for (int search = 0; search < 2000; search++) {
      Profile rough = counted(function, roughCalls);
      Profile full = counted(function, fullCalls);
      double goal = 0.37 * random.nextDouble();
      double height = function.applyAsDouble(goal);
      double s = 0.5;
      for (double step = 0.25; step > 1e-9; step /= 2) {
        assertThat(rough.reaches(s, height)).isEqualTo(function.applyAsDouble(s) >= height);
        assertThat(full.applyAsDouble(s)).isCloseTo(function.applyAsDouble(s), within(1e-10));
        s += s < goal ? step : -step;
      }
    }
    assertThat(roughCalls.get()).isLessThan(fullCalls.get());
  }

  private static Profile counted(DoubleUnaryOperator function, AtomicInteger calls) {
    return new Profile(
        s -> {
          calls.incrementAndGet();
          return function.applyAsDouble(s);
        });
  }
}
