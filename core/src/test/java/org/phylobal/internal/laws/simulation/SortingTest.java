package org.phylobal.internal.laws.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortingTest {
  @ParameterizedTest
  @CsvSource({"0,1,1", "0,2000,1", "0,2147483647,1", "0,9000000000,1", "-50,50,1", "0,5000,0.5"})
  void itSortsAsJavaDoes(long least, long bound, double unit) {
    double[] values =
        new SplittableRandom(1)
            .longs(3000, least, bound)
            .mapToDouble(whole -> (double) whole * unit)
            .toArray();
    double[] expected = Arrays.stream(values).sorted().toArray();
    Sorting.sort(values);
    assertThat(values).isEqualTo(expected);
  }
}
