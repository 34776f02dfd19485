package org.phylobal.internal.laws.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.internal.indices.BinaryShapes;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Parameter;
import org.phylobal.spi.Rational;

class ParameterFitTest {
  /**
   * A family in which four leaves are halved with a given chance, so that its likelihood is
   * binomial.
   */
  private record Coin(
      String id, String name, Parameter range, DoubleUnaryOperator chance, double value)
      implements NullModel {
    @Override
    public double split(int n, int k) {
      if (n != 4) {
        return 1.0 / (n - 1);
      }
      return k == 2 ? chance.applyAsDouble(value) : (1 - chance.applyAsDouble(value)) / 2;
    }

    @Override
    public Optional<Parameter> parameter() {
      return Optional.of(range);
    }

    @Override
    public NullModel with(Rational other) {
      return new Coin(id, name, range, chance, other.doubleValue());
    }
  }

  private static Coin coin(String range) {
    Parameter any = Parameter.named("x");
    return switch (range) {
      case "closed" -> new Coin("coin", "coin", any.atLeast(0).atMost(1), x -> x, 0.5);
      case "open" -> new Coin("coin", "coin", any.above(0).below(1), x -> x, 0.5);
      case "positive" -> new Coin("coin", "coin", any.above(0), x -> x / (1 + x), 1);
      case "negative" -> new Coin("coin", "coin", any.below(0), x -> 1 / (1 - x), -1);
      default -> new Coin("coin", "coin", any, x -> 0.5 + Math.atan(x) / Math.PI, 0);
    };
  }

  private static ParameterFit fit(Coin coin, int balanced, int combs) {
    Likelihood likelihood = new Likelihood();
    IntStream.range(0, balanced + combs)
        .forEach(
            i -> likelihood.add(i < balanced ? BinaryShapes.balanced(4) : Fixtures.comb(4), true));
    return ParameterFit.of(likelihood, new GuardedModel(coin)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "open", "positive", "negative", "any"})
  void theEstimateIsTheShareSeenAndTheIntervalEndsWhereChiSquaredSays(String range) {
    Coin coin = coin(range);
    DoubleUnaryOperator log = p -> 3 * Math.log(p) + 7 * Math.log(1 - p);
    ParameterFit fit = fit(coin, 3, 7);
    assertThat(coin.chance().applyAsDouble(fit.value())).isCloseTo(0.3, within(1e-6));
    assertThat(fit.logProbability()).isCloseTo(log.applyAsDouble(0.3), within(1e-11));
    assertThat(fit.value()).isStrictlyBetween(fit.low(), fit.high());
    assertThat(fit.onBoundary()).isFalse();
    for (double end : new double[] {fit.low(), fit.high()}) {
      assertThat(2 * (fit.logProbability() - log.compose(coin.chance()).applyAsDouble(end)))
          .as("at %s", end)
          .isCloseTo(3.841459, within(1e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed", "open", "positive", "negative", "any"})
  void shapesOfOneKindPutTheEstimateAtAnEndOfTheRange(String range) {
    Coin coin = coin(range);
    assertThat(fit(coin, 0, 5))
        .extracting(ParameterFit::value, ParameterFit::low, ParameterFit::onBoundary)
        .containsExactly(coin.range().lower(), coin.range().lower(), true);
    assertThat(fit(coin, 5, 0))
        .extracting(ParameterFit::value, ParameterFit::high, ParameterFit::onBoundary)
        .containsExactly(coin.range().upper(), coin.range().upper(), true);
  }

  @Test
  void aShapeThatEveryMemberMakesAlikeGivesNoEstimate() {
    assertThat(
            ParameterFit.of(
                new Likelihood().add(Fixtures.comb(5), false), new GuardedModel(Models.BETA)))
        .isEmpty();
  }
}
