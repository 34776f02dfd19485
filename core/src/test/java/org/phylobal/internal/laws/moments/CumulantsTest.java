package org.phylobal.internal.laws.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;

class CumulantsTest {
  private static Cumulants.Standardised higher(String toll, String model, Method method, int n) {
    GuardedIndex index = Fixtures.measure(toll);
    return Fixtures.laws(index, Models.guarded(model), Fixtures.by(method, null), n).higher(index);
  }

  @ParameterizedTest
  @CsvSource({
    "sackin,yule,RECURRENCE",
    "colless,skewed,RECURRENCE",
    "negative,uniform,RECURRENCE",
    "quartets,gapped,RECURRENCE",
    "colless,skewed,ENUMERATION"
  })
  void skewnessAndKurtosisAreThoseOfEveryShapeListed(String toll, String model, Method method) {
    for (int n = 4; n <= 12; n++) {
      SlowLaw slow = SlowLaw.of(toll, Models.named(model), n);
      double variance = slow.centralMoment(2).doubleValue();
      Cumulants.Standardised found = higher(toll, model, method, n);
      assertThat(found.skewness())
          .as("n = %d", n)
          .isCloseTo(slow.centralMoment(3).doubleValue() / Math.pow(variance, 1.5), within(1e-12));
      assertThat(found.kurtosis())
          .as("n = %d", n)
          .isCloseTo(slow.centralMoment(4).doubleValue() / variance / variance - 3, within(1e-12));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "sackin,1.026512988,1.484961855",
    "colless,0.7199462828,0.7684837424",
    "cophenetic,1.214282057,1.717211742",
    "cherries,-0.03571428571,-0.05892857143"
  })
  void fortyLeavesHaveThoseOfTheReference(String toll, double skewness, double kurtosis) {
    Cumulants.Standardised found = higher(toll, "yule", null, 40);
    assertThat(new double[] {found.skewness(), found.kurtosis()})
        .containsExactly(new double[] {skewness, kurtosis}, within(1e-9));
  }

  @Test
  void anIndexThatDoesNotVaryHasNeither() {
    Cumulants.Standardised found = higher("sackin", "yule", null, 3);
    assertThat(found.skewness()).isNaN();
    assertThat(found.kurtosis()).isNaN();
  }
}
