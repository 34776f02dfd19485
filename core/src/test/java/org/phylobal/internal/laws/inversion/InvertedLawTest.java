package org.phylobal.internal.laws.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.result.IndexLaw;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.RealIndex;

class InvertedLawTest {
  private static IndexLaw law(GuardedIndex index, String model, Method method, int n) {
    return Fixtures.laws(index, Models.guarded(model), Fixtures.by(null, method), n)
        .distribution(index);
  }

  private static void assertTails(Tails found, double lower, double upper, Object where) {
    assertThat(found.method()).isEqualTo(Method.INVERSION);
    assertThat(found.lower().doubleValue())
        .as("up to %s", where)
        .isCloseTo(lower, within(1e-6 * lower));
    assertThat(found.upper().doubleValue())
        .as("from %s", where)
        .isCloseTo(upper, within(1e-6 * upper));
  }

  @ParameterizedTest
  @CsvSource({
    "even,uniform",
    "colless,gapped",
    "quartets,gapped",
    "negative,beta:8",
    "cherries,skewed"
  })
  void bothTailsAreThoseOfEveryShapeListedOnAndOffTheSupport(String toll, String model) {
    for (int n : new int[] {1, 2, 5, 11}) {
      SlowLaw slow = SlowLaw.of(toll, Models.named(model), n);
      IndexLaw law = law(Fixtures.measure(toll), model, Method.INVERSION, n);
      for (long value = slow.masses().firstKey() - 2;
          value <= slow.masses().lastKey() + 2;
          value++) {
        assertTails(
            law.tails(Rational.of(value)),
            slow.atMost(value).doubleValue(),
            slow.atLeast(value).doubleValue(),
            value + " at n = " + n);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"colless,gapped,60", "sackin,uniform,45", "cherries,beta:-1,90"})
  void tailsAndQuantilesAreThoseByCountingUnderOtherModels(String toll, String model, int n) {
    IndexLaw counted = law(Fixtures.measure(toll), model, Method.EXACT, n);
    IndexLaw inverted = law(Fixtures.measure(toll), model, Method.INVERSION, n);
    for (double q : new double[] {0, 1e-8, 0.01, 0.5, 0.99, 1 - 1e-8, 1}) {
      Number value = counted.quantile(q).value();
      assertThat(inverted.quantile(q).value()).as("q = %s", q).isEqualTo(value);
      assertTails(
          inverted.tails(value),
          counted.tails(value).lower().doubleValue(),
          counted.tails(value).upper().doubleValue(),
          value);
    }
  }

  /** Only the comb has the greatest value, and its probability is 2^(n − 2)/(n − 1)!. */
  @Test
  void theCombHasItsProbabilityFarBelowADoublesRange() {
    assertThat(
            law(Fixtures.measure("colless"), "yule", Method.INVERSION, 300)
                .tails(Rational.of(299 * 298 / 2))
                .upper()
                .log10())
        .isCloseTo(
            IntStream.range(2, 300).mapToDouble(k -> Math.log10(2.0 / k)).sum(), within(1e-7));
  }

  @Test
  void aRealTollHasTheTailsOfItsDrawsWithinTheirErrors() {
    GuardedIndex index =
        new GuardedIndex(RealIndex.of("logs", Direction.IMBALANCE, (a, b) -> Math.log(a + b - 1)));
    IndexLaw drawn = law(index, "yule", Method.SIMULATION, 50);
    IndexLaw inverted = law(index, "yule", Method.INVERSION, 50);
    for (double q : new double[] {0.02, 0.5, 0.98}) {
      IndexLaw.Point point = drawn.quantile(q);
      assertThat(inverted.tails(point.value()).lower().doubleValue())
          .as("q = %s", q)
          .isCloseTo(point.cumulative().doubleValue(), within(4 * point.error()));
    }
  }
}
