package org.phylobal.internal.analysis.predictions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.WithLibrary;
import org.phylobal.api.Analysis;
import org.phylobal.api.Method;
import org.phylobal.api.Power;
import org.phylobal.spi.NullModel;

class PowersTest extends WithLibrary {
  /** Returns one law's probability of the values that have a small p under another. */
  private static double rejected(SlowLaw tested, SlowLaw drawn, double level) {
    return drawn.masses().entrySet().stream()
        .filter(mass -> tested.p(mass.getKey()).doubleValue() <= level)
        .mapToDouble(mass -> mass.getValue().doubleValue())
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "sackin,uniform,0.05",
    "colless,beta:8,0.05",
    "cherries,skewed,0.2",
    "quartets,gapped,0.1",
    "negative,yule,0.4"
  })
  void powerIsTheAlternativesChanceOfTheValuesThatTheTestRejects(
      String toll, String model, double level) {
    for (int n = 3; n <= 12; n++) {
      SlowLaw own = SlowLaw.of(toll, Models.named(model), n);
      Power found =
          by(toll).model(Models.named(model)).level(level).power(List.of("yule"), n).first();
      assertThat(found.size()).as("n = %d", n).isCloseTo(rejected(own, own, level), within(1e-13));
      assertThat(found.power())
          .as("n = %d", n)
          .isCloseTo(rejected(own, SlowLaw.of(toll, NullModel.yule(), n), level), within(1e-13));
    }
  }

  @ParameterizedTest
  @CsvSource({"sackin,0.04611375557", "colless,0.04559462317", "cherries,0.02169396776"})
  void sizesAtFortyLeavesAreThoseOfTheReference(String toll, double size) {
    assertThat(by(toll).power(List.of("yule"), 40).first().size()).isCloseTo(size, within(1e-11));
  }

  @Test
  void aSimulatedPowerLiesWithinItsErrorAndKeepsTheLevel() {
    Analysis analysis = by("cophenetic").model(Models.named("skewed"));
    Power drawn = analysis.method(Method.SIMULATION).power(List.of("yule"), 30).first();
    assertThat(drawn.error()).isBetween(0.001, 0.02);
    assertThat(drawn.power())
        .isCloseTo(analysis.power(List.of("yule"), 30).first().power(), within(4 * drawn.error()));
    assertThat(drawn.size()).isBetween(0.04, 0.05);
  }
}
