package org.phylobal.internal.laws.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Fixtures;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Rational;
import org.phylobal.spi.UndefinedException;

class SimulationTest {
  private final GuardedIndex one = Fixtures.measure("sackin");
  private final GuardedIndex other = Fixtures.measure("colless");

  /** Returns a simulation in small tasks, whose values are a function of the number of the draw. */
  private static Simulation numbered(int threads, BiFunction<GuardedIndex, Integer, Number> value) {
    return new Simulation(
        () ->
            new Sampler() {
              private int number;

              @Override
              public void draw(int next) {
                number = next;
              }

              @Override
              public Number value(GuardedIndex index) {
                return value.apply(index, number);
              }
            },
        6000,
        new Parallel(threads));
  }

  private static Rational digit(int draw) {
    return Rational.of(new SplittableRandom(draw).nextInt(10));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void eachIndexStopsAtTheDrawThatCompletesBothItsTails(int threads) {
    for (int observed = 0; observed <= 10; observed++) {
      Map<GuardedIndex, Number> values = Map.of(one, Rational.of(observed), other, Rational.of(4));
      Map<GuardedIndex, Draws> found =
          numbered(threads, (index, draw) -> digit(draw)).runUntil(values, 20, 500);
      values.forEach(
          (index, value) -> {
            List<Number> expected = new ArrayList<>();
            for (int low = 0, high = 0; Math.min(low, high) < 20 && expected.size() < 500; ) {
              Rational next = digit(expected.size());
              low += next.intValue() <= value.intValue() ? 1 : 0;
              high += next.intValue() >= value.intValue() ? 1 : 0;
              expected.add(next);
            }
            assertThat(found.get(index)).as("observed %s", value).isEqualTo(expected);
          });
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anIndexFailsByItsFirstBadDrawAndSpoilsNoOther(int threads) {
    Map<GuardedIndex, Draws> found =
        numbered(
                threads,
                (index, draw) -> {
                  if (index.equals(one) && draw >= 35) {
                    throw new UndefinedException("draw " + draw);
                  }
                  return digit(draw);
                })
            .run(List.of(one, other), 100);
    assertThatThrownBy(found.get(one)::whole).hasMessage("draw 35");
    assertThat(found.get(other).whole())
        .isEqualTo(IntStream.range(0, 100).mapToObj(SimulationTest::digit).toList());
  }
}
