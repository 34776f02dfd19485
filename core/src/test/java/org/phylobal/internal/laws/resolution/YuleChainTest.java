package org.phylobal.internal.laws.resolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Seeds;

class YuleChainTest {
  private static final int DRAWS = 2000;

  /** Of the sums over a resolution's nodes, that of log(leaves − 1) is the last to settle. */
  @ParameterizedTest
  @CsvSource({"4,2,6", "30,2,60", "30,4,30", "20,7,20", "20,40,20"})
  void theChainSettlesAmongCladesAndLeaves(int clades, int size, int leaves) {
    int[] sizes = IntStream.range(0, clades + leaves).map(i -> i < clades ? size : 1).toArray();
    double[] sums =
        IntStream.range(0, DRAWS)
            .mapToObj(
                draw -> new Resolution(sizes, GuardedModel.YULE, Seeds.stream(draw)).byYuleChain())
            .mapToDouble(parents -> sumOfLogs(sizes, parents))
            .toArray();
    double mean = Arrays.stream(sums).sum() / DRAWS;
    double variance = Arrays.stream(sums).map(sum -> (sum - mean) * (sum - mean)).sum() / DRAWS;
    assertThat(mean)
        .isCloseTo(exactMean(clades, size, leaves), within(4 * Math.sqrt(variance / DRAWS)));
  }

  private static double sumOfLogs(int[] sizes, int[] parents) {
    int top = sizes.length;
    int[] below = new int[parents.length];
    for (int child = 0; child < top; child++) {
      for (int node = child; node != top; node = parents[node]) {
        below[parents[node]] += sizes[child];
      }
    }
    return Arrays.stream(below).skip(top).mapToDouble(m -> Math.log(m - 1)).sum();
  }

  /**
   * Recurs on the numbers of clades and of leaves, with each total weight over their factorials.
   */
  private static double exactMean(int clades, int size, int leaves) {
    double[][] weights = new double[clades + 1][leaves + 1];
    double[][] means = new double[clades + 1][leaves + 1];
    weights[0][1] = 1;
    weights[1][0] = 1;
    for (int c = 0; c <= clades; c++) {
      for (int l = Math.max(0, 2 - c); l <= leaves; l++) {
        double total = 0;
        double sum = 0;
        for (int i = 0; i <= c; i++) {
          for (int j = 0; j <= l; j++) {
            double weight = weights[i][j] * weights[c - i][l - j];
            total += weight;
            sum += weight * (means[i][j] + means[c - i][l - j]);
          }
        }
        weights[c][l] = total / (c * size + l - 1);
        means[c][l] = sum / total + Math.log(c * size + l - 1);
      }
    }
    return means[clades][leaves];
  }
}
