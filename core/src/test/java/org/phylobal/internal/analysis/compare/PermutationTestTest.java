package org.phylobal.internal.analysis.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PermutationTestTest {
  private static PermutationTest.Result run(double[][] blocks, int[] firsts, boolean paired) {
    return new PermutationTest(blocks, firsts, paired).run(20_000, new SplittableRandom(1));
  }

  @Test
  void everyDealingIsCountedOnce() {
    SplittableRandom random = new SplittableRandom(2);
    for (int first = 2; first <= 5; first++) {
      int k = first;
      double[] values = random.doubles(7).toArray();
      IntToDoubleFunction welch =
          bits -> {
            double[] parts = new double[2];
            double variance = 0;
            for (int side = 0; side < 2; side++) {
              int wanted = side;
              double[] own =
                  IntStream.range(0, 7)
                      .filter(i -> (bits >> i & 1) == wanted)
                      .mapToDouble(i -> values[i])
                      .toArray();
              double mean = Arrays.stream(own).average().orElseThrow();
              parts[side] = mean;
              variance +=
                  Arrays.stream(own).map(value -> Math.pow(value - mean, 2)).sum()
                      / (own.length - 1)
                      / own.length;
            }
            return Math.abs(parts[0] - parts[1]) / Math.sqrt(variance);
          };
      double p =
          IntStream.range(0, 128)
              .filter(bits -> Integer.bitCount(bits) == k)
              .mapToDouble(
                  bits -> welch.applyAsDouble(bits) >= welch.applyAsDouble((1 << k) - 1) ? 1 : 0)
              .average()
              .orElseThrow();
      assertThat(run(new double[][] {values}, new int[] {k}, false).p())
          .as("%d of %s", k, Arrays.toString(values))
          .isCloseTo(p, within(1e-15));
    }
  }

  @Test
  void equalValuesHaveNoDifferenceAndConstantGroupsAnInfiniteOne() {
    assertThat(run(new double[][] {{0.1, 0.1, 0.1, 0.1, 0.1}}, new int[] {3}, false).p())
        .isEqualTo(1);
    assertThat(run(new double[][] {{0.1, 0.1, 0.1, 0.7, 0.7, 0.7}}, new int[] {3}, false).p())
        .isEqualTo(0.1);
  }

  @Test
  void drawnSignsAgreeWithTheBinomial() {
    double[][] pairs =
        IntStream.range(0, 16)
            .mapToObj(i -> new double[] {i < 12 ? 1 : -1, 0})
            .toArray(double[][]::new);
    PermutationTest.Result result = run(pairs, IntStream.range(0, 16).map(i -> 1).toArray(), true);
    assertThat(result.draws()).isEqualTo(20_000);
    assertThat(result.p()).isCloseTo(2.0 * (1 + 16 + 120 + 560 + 1820) / 65536, within(0.008));
  }
}
