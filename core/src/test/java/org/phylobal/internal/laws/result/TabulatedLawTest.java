package org.phylobal.internal.laws.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.phylobal.api.Method;
import org.phylobal.internal.support.Probability;
import org.phylobal.spi.Rational;

class TabulatedLawTest {
  @Test
  void valuesAreSortedAndMergedAndImpossibleOnesLeftOut() {
    long[] eighths = {1, 2, 0, 4, 1};
    TabulatedLaw law =
        new TabulatedLaw(
            Method.ENUMERATION,
            List.of(0.7, 0.1 + 0.2, 0.5, -1.0, 0.3),
            i -> Probability.of(Rational.of(eighths[i], 8)));
    assertThat(
            LongStream.range(0, law.candidates())
                .mapToObj(i -> law.candidate(i) + " " + law.mass(i).reported(true)))
        .containsExactly("-1.0 1/2", "0.3 3/8", "0.7 1/8");
    assertThat(law.tails(0.1 + 0.2).upper().reported(true)).isEqualTo(Rational.of(1, 2));
    assertThat(law.tails(0.3).lower().reported(true)).isEqualTo(Rational.of(7, 8));
  }

  @Test
  void aWholeTailIsExactlyOneAndASmallOneKeepsItsDigits() {
    TabulatedLaw law =
        new TabulatedLaw(
            Method.EXACT,
            IntStream.rangeClosed(0, 10).mapToObj(Rational::of).toList(),
            i -> i < 10 ? Probability.of(0.1) : Probability.of(1, -5000));
    assertThat(law.tails(Rational.ZERO).upper().doubleValue()).isEqualTo(1);
    assertThat(law.tails(Rational.of(10)).lower().doubleValue()).isEqualTo(1);
    assertThat(law.tails(Rational.of(10)).upper()).isEqualByComparingTo(Probability.of(1, -5000));
  }
}
