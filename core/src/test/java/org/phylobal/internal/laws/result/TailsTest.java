package org.phylobal.internal.laws.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.api.Method;
import org.phylobal.internal.support.Probability;

class TailsTest {
  private static Tails high(double upper, long exponent, double error, boolean bound) {
    return new Tails(
        Probability.of(1.0),
        Probability.of(upper, exponent),
        Probability.of(error, exponent),
        bound,
        Method.EXACT,
        bound ? "bounded" : "");
  }

  /** The mean of 1 and 7 has a standard error of 3, which with an error of 4 makes 5. */
  @ParameterizedTest
  @ValueSource(longs = {-6, -4000})
  void theErrorOfAMeanJoinsItsSpreadWithTheErrorsOfItsTerms(long exponent) {
    Tails mean = Tails.mean(List.of(high(1, exponent, 2, false), high(7, exponent, 6, false)));
    assertThat(mean.upper().scaled(exponent)).isEqualTo(4);
    assertThat(mean.error().scaled(exponent)).isEqualTo(5);
    assertThat(mean.lower().doubleValue()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"3,true", "1,false"})
  void aMeanIsABoundIfBoundsMakeUpMostOfIt(double bounded, boolean bound) {
    List<Tails> terms =
        List.of(high(1, -9, 0, false), high(bounded, -9, 0, true), high(1, -9, 0, false));
    for (Tails mean :
        List.of(Tails.mean(terms), Tails.mean(terms.stream().map(Tails::swapped).toList()))) {
      assertThat(mean.isBound()).isEqualTo(bound);
      assertThat(mean.note()).isEqualTo(bound ? "bounded" : "");
    }
  }
}
