package org.phylobal.internal.laws.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

class SampledLawTest {
  @ParameterizedTest
  @ValueSource(strings = {"1", "1/3", "1e30"})
  void tailsCountTheDrawsAndTheTreeItself(String unit) {
    IntFunction<Rational> value =
        steps ->
            Numbers.parse(unit)
                .multiply(Rational.of(steps))
                .add(Numbers.parse(unit).multiply(Rational.of(1L << 52)));
    for (int kinds : new int[] {3, 200}) {
      List<Integer> drawn = new Random(kinds).ints(49, 0, kinds).boxed().toList();
      SampledLaw law = new SampledLaw(Draws.of(drawn.stream().map(value::apply).toList()));
      assertThat(law.candidates()).isEqualTo(new HashSet<>(drawn).size());
      for (int at :
          IntStream.rangeClosed(Collections.min(drawn), Collections.max(drawn)).toArray()) {
        long atMost = drawn.stream().filter(draw -> draw <= at).count();
        long atLeast = drawn.stream().filter(draw -> draw >= at).count();
        Tails tails = law.tails(value.apply(at));
        assertThat(
                List.of(
                    tails.lower().doubleValue(),
                    tails.upper().doubleValue(),
                    law.beyond(value.apply(at), false),
                    law.beyond(value.apply(at), true)))
            .as("%d among %s", at, drawn)
            .containsExactly(
                (atMost + 1) / 50.0,
                (atLeast + 1) / 50.0,
                (49 - atLeast) / 49.0,
                (49 - atMost) / 49.0);
      }
    }
  }

  @Test
  void aTailThatNoDrawReachesIsAConfidenceBoundUnlessTheTreesAreTheUsers() {
    List<Rational> values = IntStream.range(0, 99).mapToObj(Rational::of).toList();
    Tails simulated = new SampledLaw(Draws.of(values)).tails(Rational.of(99));
    Tails given = SampledLaw.ofGivenTrees(Draws.of(values)).tails(Rational.of(99));
    assertThat(Math.pow(1 - simulated.upper().doubleValue(), 99)).isCloseTo(0.05, within(1e-14));
    assertThat(given.upper().doubleValue()).isEqualTo(0.01);
    assertThat(List.of(simulated.isBound(), given.isBound())).containsOnly(true);
    assertThat(new SampledLaw(Draws.of(values)).tails(Rational.of(98)).isBound()).isFalse();
  }

  @Test
  void realsThatDifferByRoundingAreOneValue() {
    SampledLaw law = new SampledLaw(Draws.of(List.of(0.3, 0.9, 0.1 + 0.2, 0.1)));
    assertThat(LongStream.range(0, law.candidates()).mapToObj(i -> law.mass(i).doubleValue()))
        .containsExactly(0.25, 0.5, 0.25);
  }
}
