package org.phylobal.internal.indices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

class GuardedModelTest {
  private static Rational weight(NullModel model, int m, int smaller) {
    return SlowLaw.total(
        IntStream.range(1, m)
            .filter(k -> Math.min(k, m - k) == smaller)
            .mapToObj(k -> model.exactSplit(m, k).orElseThrow())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yule", "skewed", "gapped", "uniform"})
  void everyFormOfAWeightIsTheChanceOfThatSmallerSide(String name) {
    GuardedModel model = Models.guarded(name);
    for (int m = 2; m <= 14; m++) {
      double[] logs = new double[m / 2 + 1];
      model.logWeights(m, logs);
      BigInteger[] whole = model.exactWeights(m);
      for (int b = 1; b <= m / 2; b++) {
        Rational expected = weight(model.plugin(), m, b);
        assertThat(Rational.of(whole[b], whole[0])).as("%d of %d", b, m).isEqualTo(expected);
        for (double found :
            new double[] {
              model.weight(m, b),
              model.probability(m, b).doubleValue(),
              Math.exp(model.logWeight(m, b)),
              Math.exp(logs[b])
            }) {
          assertThat(found)
              .as("%d of %d", b, m)
              .isCloseTo(expected.doubleValue(), withinPercentage(1e-12));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"yule", "skewed", "gapped"})
  void shapesAreDrawnAsOftenAsTheirProbabilities(String name) {
    GuardedModel model = Models.guarded(name);
    SplittableRandom random = new SplittableRandom(1);
    int draws = 10_000;
    Map<Clade, Long> counts =
        Stream.generate(() -> Clade.of(model.drawShape(7, random)))
            .limit(draws)
            .collect(Collectors.groupingBy(shape -> shape, Collectors.counting()));
    Map<Clade, Rational> shapes = SlowLaw.shapes(model.plugin(), 7);
    assertThat(counts.keySet()).isEqualTo(shapes.keySet());
    shapes.forEach(
        (shape, p) ->
            assertThat((double) counts.get(shape) / draws)
                .as("%s", shape)
                .isCloseTo(p.doubleValue(), within(SlowLaw.margin(p, draws))));
  }

  @Test
  void weightsThatDoNotSumToOneAreAFaultFromThatSizeOn() {
    GuardedModel model =
        new GuardedModel(Models.of("leaky", (n, k) -> Rational.of(1, n < 9 ? n - 1 : n)));
    model.requireSound(8);
    assertThatThrownBy(() -> model.requireSound(100))
        .isInstanceOf(PluginFault.class)
        .hasMessageContainingAll("leaky", "n = 9");
    assertThatThrownBy(() -> model.exactWeights(9))
        .isInstanceOf(PluginFault.class)
        .hasMessageContaining("8/9");
  }

  @Test
  void aNegativeWeightOrAThrowIsBlamedOnTheModel() {
    GuardedModel model = new GuardedModel(Models.of("odd", (n, k) -> Rational.of(1, n - 5)));
    for (int m : new int[] {4, 5}) {
      assertThatThrownBy(() -> model.weight(m, 1), "n = %d", m)
          .isInstanceOf(PluginFault.class)
          .hasMessageContaining("'odd'");
      assertThatThrownBy(() -> model.logWeight(m, 1), "n = %d", m)
          .isInstanceOf(PluginFault.class)
          .hasMessageContaining("'odd'");
    }
  }

  @Test
  void aMemberIsTheSameHoweverItsParameterIsWritten() {
    GuardedModel family = new GuardedModel(Models.BETA);
    for (GuardedModel member :
        List.of(family.member("-3/2"), family.member("-1.50"), family.member(-1.5))) {
      assertThat(member.plugin()).as(member.label()).isEqualTo(Models.named("uniform"));
      assertThat(Stream.of("beta:-6/4", "beta:-1", "beta", "alpha:-1.5").filter(member::isNamed))
          .as(member.label())
          .containsExactly("beta:-6/4");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2", "-5/2", "x", "1/0", ""})
  void aParameterOutOfRangeIsRefusedWithTheRange(String value) {
    assertThatThrownBy(() -> new GuardedModel(Models.BETA).member(value))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("beta > -2");
  }
}
