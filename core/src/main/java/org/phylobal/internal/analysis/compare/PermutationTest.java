package org.phylobal.internal.analysis.compare;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phylobal.internal.support.Parallel;

/**
 * Tests whether two groups differ in their means, by dealing their values again within blocks.
 *
 * <p>A block of k and l values weighs w = kl/(k + l), and has the difference of means d and the
 * variance v = s²/k + t²/l. The statistic is |Σwd| / √(Σw²v). Where each block is a pair, it is the
 * paired t, and dealing again flips signs.
 */
final class PermutationTest {
  private static final int MOST_COUNTED = 10_000;
  private static final double TIE = 1e-9;

  /** Standard scores this near zero are zero but for rounding. */
  private static final double ZERO = 1e-12;

  /** Each block's values, of which the first {@link #firsts} are dealt to the first group. */
  private final double[][] blocks;

  private final int[] firsts;
  private final boolean paired;

  /** The weighted means of the groups, and the standard error of their difference. */
  record Means(double one, double other, double error) {
    double ratio() {
      if (Math.abs(one - other) < ZERO) {
        return 0;
      }
      return error < ZERO ? Double.POSITIVE_INFINITY : Math.abs(one - other) / error;
    }
  }

  /**
   * A p-value.
   *
   * @param least the least that any dealing could have
   * @param draws the number of random dealings, or 0 if all were counted
   */
  record Result(Means means, double p, double least, int draws, boolean isBound) {}

  PermutationTest(double[][] blocks, int[] firsts, boolean paired) {
    this.blocks = Stream.of(blocks).map(double[]::clone).toArray(double[][]::new);
    this.firsts = firsts;
    this.paired = paired;
  }

  /** Counts every dealing if they are few, and otherwise draws some. */
  Result run(int draws, RandomGenerator random) {
    Means observed = means();
    double ratio = observed.ratio();
    double ways = 1;
    for (int block = 0; block < blocks.length; block++) {
      for (int i = 0; i < firsts[block] && ways <= MOST_COUNTED; i++) {
        ways =
            i < blocks[block].length - firsts[block]
                ? ways * (blocks[block].length - i) / (i + 1)
                : ways;
      }
    }
    if (Math.rint(ways) <= MOST_COUNTED) {
      DoubleStream.Builder found = DoubleStream.builder();
      deal(0, 0, 0, found);
      double[] ratios = found.build().toArray();
      return new Result(
          observed,
          share(ratios, ratio),
          share(ratios, Arrays.stream(ratios).max().orElseThrow()),
          0,
          false);
    }
    int hits = 0;
    for (int draw = 0; draw < draws; draw++) {
      Parallel.stopIfInterrupted();
      shuffle(random);
      hits += reaches(means().ratio(), ratio) ? 1 : 0;
    }
    return new Result(observed, (hits + 1.0) / (draws + 1), 1.0 / (draws + 1), draws, hits == 0);
  }

  private static boolean reaches(double ratio, double observed) {
    return ratio >= observed - TIE;
  }

  private static double share(double[] ratios, double observed) {
    return (double) Arrays.stream(ratios).filter(ratio -> reaches(ratio, observed)).count()
        / ratios.length;
  }

  /**
   * Fills one place of the first group with each value from some place on, and goes on to the next.
   */
  private void deal(int block, int place, int from, DoubleConsumer found) {
    if (block == blocks.length) {
      found.accept(means().ratio());
    } else if (place == firsts[block]) {
      deal(block + 1, 0, 0, found);
    } else {
      double[] values = blocks[block];
      for (int i = from; i <= values.length - firsts[block] + place; i++) {
        swap(values, place, i);
        deal(block, place + 1, i + 1, found);
        swap(values, place, i);
      }
    }
  }

  private void shuffle(RandomGenerator random) {
    for (int block = 0; block < blocks.length; block++) {
      for (int place = 0; place < firsts[block]; place++) {
        swap(blocks[block], place, place + random.nextInt(blocks[block].length - place));
      }
    }
  }

  private static void swap(double[] values, int one, int other) {
    double value = values[one];
    values[one] = values[other];
    values[other] = value;
  }

  private Means means() {
    double weights = 0;
    double one = 0;
    double other = 0;
    double variance = 0;
    for (int block = 0; block < blocks.length; block++) {
      double[] values = blocks[block];
      int k = firsts[block];
      double weight = (double) k * (values.length - k) / values.length;
      double mean = mean(values, 0, k);
      double otherMean = mean(values, k, values.length);
      weights += weight;
      one += weight * mean;
      other += weight * otherMean;
      variance +=
          paired
              ? 0
              : weight
                  * weight
                  * (varianceOfMean(values, 0, k, mean)
                      + varianceOfMean(values, k, values.length, otherMean));
    }
    if (!paired) {
      return new Means(one / weights, other / weights, Math.sqrt(variance) / weights);
    }
    double[] differences = new double[blocks.length];
    Arrays.setAll(differences, pair -> blocks[pair][0] - blocks[pair][1]);
    return new Means(
        one / weights,
        other / weights,
        Math.sqrt(varianceOfMean(differences, 0, blocks.length, (one - other) / weights)));
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum / (to - from);
  }

  private static double varianceOfMean(double[] values, int from, int to, double mean) {
    double squares = 0;
    for (int i = from; i < to; i++) {
      squares += (values[i] - mean) * (values[i] - mean);
    }
    return squares / (to - from - 1) / (to - from);
  }
}
