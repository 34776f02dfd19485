package org.phylobal.internal.analysis.predictions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.phylobal.WithLibrary;
import org.phylobal.api.Method;
import org.phylobal.api.Notice;
import org.phylobal.api.NullDistribution;
import org.phylobal.api.Results;

class DistributionsTest extends WithLibrary {
  private static List<String> quantiles(Results<NullDistribution> results) {
    return results.toList().get(0).points().map(point -> point.value().toString()).toList();
  }

  @Test
  void quantilesAreTheLeastValuesThatReachThemInTheOrderAsked() {
    assertThat(quantiles(by("sackin").quantiles(List.of(1.0, 0.0, 0.3, 0.61, 0.6), 6)))
        .containsExactly("20", "16", "16", "18", "17");
    // The comb of 22 leaves has probability 2^20/21! = 2.05e-14.
    assertThat(quantiles(by("sackin").quantiles(List.of(0.999999999999979, 0.99999999999998), 22)))
        .containsExactly("251", "252");
  }

  @Test
  void aSimulationGivesTheTrueEndsAndNothingElseBeyondItsDraws() {
    Results<NullDistribution> results =
        by("sackin").method(Method.SIMULATION).draws(100).quantiles(List.of(0.0, 0.001, 1.0), 100);
    assertThat(quantiles(results)).containsExactly("672", "NaN", "5049");
    assertThat(results.notices())
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("0.001");
  }
}
