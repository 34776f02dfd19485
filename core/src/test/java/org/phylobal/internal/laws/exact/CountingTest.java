package org.phylobal.internal.laws.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.result.IndexLaw;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Rational;

class CountingTest {
  private static IndexLaw counted(String toll, String model, boolean exact, int n) {
    GuardedIndex index = Fixtures.measure(toll);
    return Fixtures.laws(
            index,
            Models.guarded(model),
            new LawSettings(null, Method.EXACT, exact, 1, 0, new Parallel(2)),
            n)
        .distribution(index);
  }

  @ParameterizedTest
  @CsvSource({
    "sackin,yule",
    "even,uniform",
    "cherries,skewed",
    "negative,yule",
    "quartets,gapped",
    "nearly-periodic,skewed",
    "rounded,gapped"
  })
  void fractionsAreThoseOfEveryShapeListed(String toll, String model) {
    for (int n = 1; n <= 12; n++) {
      assertThat(
              counted(toll, model, true, n)
                  .points()
                  .map(
                      point ->
                          Map.entry(point.value().longValue(), point.probability().reported(true))))
          .as("n = %d", n)
          .isEqualTo(List.copyOf(SlowLaw.of(toll, Models.named(model), n).masses().entrySet()));
    }
  }

  /**
   * The first spans several blocks of values, and the last has probabilities far below a double's
   * range.
   */
  @ParameterizedTest
  @CsvSource({"cophenetic,yule,26", "colless,gapped,30", "cherries,yule,230"})
  void doublesKeepTheDigitsOfEveryFraction(String toll, String model, int n) {
    List<IndexLaw.Point> exact = counted(toll, model, true, n).points().toList();
    List<IndexLaw.Point> rounded = counted(toll, model, false, n).points().toList();
    assertThat(rounded)
        .extracting(IndexLaw.Point::value)
        .isEqualTo(exact.stream().map(IndexLaw.Point::value).toList());
    for (int i = 0; i < exact.size(); i++) {
      assertThat(
              Numbers.rational(rounded.get(i).probability().decimal())
                  .divide(exact.get(i).probability().fraction().orElseThrow())
                  .doubleValue())
          .as("at %s", exact.get(i).value())
          .isCloseTo(1, within(1e-13));
    }
  }

  /**
   * The tails of Sackin's index on 100 leaves, from whole-number counts made apart from this
   * program.
   */
  @Test
  void farTailsAreThoseOfTheReference() {
    IndexLaw law = counted("sackin", "yule", false, 100);
    Map.of(
            672,
            5.780607285583e-23,
            719,
            3.403182654744e-4,
            955,
            4.282578695362e-2,
            2014,
            2.124839798465e-18,
            5049,
            3.395751649732e-127)
        .forEach(
            (value, tail) ->
                assertThat(law.tails(Rational.of(value)).twoSided().doubleValue() / 2)
                    .as("at %d", value)
                    .isCloseTo(tail, withinPercentage(1e-10)));
  }
}
