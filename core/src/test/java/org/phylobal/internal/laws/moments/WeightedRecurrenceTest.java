package org.phylobal.internal.laws.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.typed.TypedIndex;
import org.phylobal.internal.laws.LawsAtSize;
import org.phylobal.internal.laws.exact.IndexRanges;
import org.phylobal.internal.laws.result.IndexLaw;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;

/** Typed weights and tolls that use n, against a list of every shape. */
class WeightedRecurrenceTest {
  private static GuardedIndex typed(String toll, String weight) {
    return new GuardedIndex(
        TypedIndex.of(toll, weight, "t" + Math.abs((toll + weight).hashCode())));
  }

  private static LawsAtSize laws(
      GuardedIndex index, GuardedModel model, Method method, boolean exact, int leaves) {
    return Fixtures.laws(
        index, model, new LawSettings(method, null, exact, 1, 0, Parallel.ALONE), leaves);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1;1/2",
        "|a-b|;s/(a+b)",
        "a/(a+b);0",
        "b;-1/3",
        "a*(n-a);1",
        "1;s/n",
        "a/b;1",
        "|a-b|/n;1",
        "b;2"
      })
  void everyMomentIsThatOfTheListedShapes(String toll, String weight) {
    GuardedIndex index = typed(toll, weight);
    GuardedIndex other = typed("a*b", "1/s");
    for (GuardedModel model : List.of(GuardedModel.YULE, Fixtures.SKEWED)) {
      for (int leaves = 4; leaves <= 10; leaves++) {
        LawsAtSize listed = laws(index, model, Method.ENUMERATION, true, leaves);
        LawsAtSize exact = laws(index, model, null, true, leaves);
        LawsAtSize rounded = laws(index, model, null, false, leaves);
        String place = leaves + " leaves under " + model.id();
        assertThat(exact.moments(index).method()).isEqualTo(Method.RECURRENCE);
        assertThat(exact.moments(index).mean().value())
            .as(place)
            .isInstanceOf(Rational.class)
            .isEqualTo(listed.moments(index).mean().value());
        for (GuardedIndex second : List.of(index, other, Fixtures.measure("colless"))) {
          Number covariance = listed.covariance(index, second).value();
          assertThat(exact.covariance(index, second).value()).as(place).isEqualTo(covariance);
          assertThat(rounded.covariance(index, second).value().doubleValue())
              .as(place)
              .isCloseTo(
                  covariance.doubleValue(),
                  within(1e-11 * (1 + Math.abs(covariance.doubleValue()))));
        }
        if (leaves > 5) {
          assertThat(rounded.higher(index).skewness())
              .as(place)
              .isCloseTo(listed.higher(index).skewness(), within(1e-9));
          assertThat(rounded.higher(index).kurtosis())
              .as(place)
              .isCloseTo(listed.higher(index).kurtosis(), within(1e-9));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"a/(a+b);0", "a*(n-a)+b*(n-b);1", "|a-b|/n;1", "sqrt(a/n);1"})
  void tailsNeedNoSimulationAndAreThoseOfTheListedShapes(String toll, String weight) {
    GuardedIndex index = typed(toll, weight);
    IndexLaw listed =
        Fixtures.laws(index, GuardedModel.YULE, Fixtures.by(null, Method.ENUMERATION), 17)
            .distribution(index);
    IndexLaw best = laws(index, GuardedModel.YULE, null, false, 17).distribution(index);
    assertThat(best.method()).isIn(Method.EXACT, Method.INVERSION);
    for (int seed = 0; seed < 10; seed++) {
      Shape shape = Fixtures.SKEWED.drawShape(17, new SplittableRandom(seed));
      Tails tails = best.tails(index.value(shape));
      assertThat(tails.upper().doubleValue())
          .as("%s", shape)
          .isCloseTo(
              listed.tails(index.value(shape)).upper().doubleValue(),
              within(
                  1e-9 + (tails.method() == Method.EXACT ? 0 : 4 * tails.error().doubleValue())));
    }
  }

  @Test
  void theExtremesOfB2AreTheCombAndTheBalancedTree() {
    GuardedIndex b2 = typed("1", "1/2");
    IndexRanges ranges = new IndexRanges(index -> Optional.empty());
    assertThat(ranges.of(b2, 32))
        .extracting(end -> end.value().doubleValue())
        .containsExactly(2 - Math.pow(2, -30), 5.0);
    assertThatThrownBy(() -> ranges.of(typed("1", "-1"), 32))
        .hasMessageContaining("negative weight");
  }
}
