package org.phylobal.internal.inversion;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which splits stand for all those of a band of sizes, and for how many each. Away from both ends,
 * the terms of the recurrence are smooth in the smaller side, so every 3rd, 9th, 27th… serves,
 * weighted by the stride. Each stride blends into the next by a Gaussian step, which keeps the
 * error of the sum near 1e-10. Odd strides also average out the effects of parity.
 */
final class Strides {
  /** Sizes computed together, so that the values they read stay in the processor's cache. */
  static final int BAND = 32;

  /** A stride is at most this share of the size. */
  private static final int FINENESS = 110;

  private static final double WIDTH = 1.2;
  private static final double REACH = 5.3;

  private final Band every;
  private final @Nullable Band[] bands;

  /** Smaller sides in rising order, with the logarithm of how many splits each stands for. */
  static final class Band {
    final int[] sides;
    final double[] logCounts;

    Band(int[] sides, double[] logCounts) {
      this.sides = sides;
      this.logCounts = logCounts;
    }

    /** Returns how many of the sides are those of splits of m. */
    int count(int m) {
      int found = Arrays.binarySearch(sides, m / 2);
      return found >= 0 ? found + 1 : -found - 1;
    }
  }

  /** Takes every split, unless told that the toll is smooth. */
  Strides(int leaves, boolean smooth) {
    every = new Band(IntStream.rangeClosed(1, leaves / 2).toArray(), new double[leaves / 2]);
    bands = new Band[leaves / BAND + 1];
    Map<Integer, double[]> steps = new HashMap<>();
    for (int start = 2; smooth && start <= leaves; start += BAND) {
      bands[(start - 2) / BAND] = start < 3 * FINENESS ? null : band(start, steps);
    }
  }

  static boolean skipsAny(int leaves) {
    return leaves >= 3 * FINENESS + BAND;
  }

  Band every() {
    return every;
  }

  Band of(int m) {
    return Objects.requireNonNullElse(bands[(m - 2) / BAND], every);
  }

  private static Band band(int start, Map<Integer, double[]> steps) {
    double[] counts = new double[(start + BAND) / 2 + 1];
    for (int stride = 1; stride * FINENESS <= start; stride *= 3) {
      double[] own = stride == 1 ? null : steps.computeIfAbsent(stride, Strides::step);
      double[] next =
          3 * stride * FINENESS > start ? null : steps.computeIfAbsent(3 * stride, Strides::step);
      for (int b = stride; b < counts.length; b += stride) {
        int fromEnd = Math.min(b - 1, start / 2 - b);
        counts[b] +=
            stride
                * ((own == null ? 1 : height(own, fromEnd))
                    - (next == null ? 0 : height(next, fromEnd)));
      }
    }
    int[] sides = IntStream.range(1, counts.length).filter(b -> counts[b] > 0).toArray();
    return new Band(sides, IntStream.of(sides).mapToDouble(b -> Math.log(counts[b])).toArray());
  }

  private static double height(double[] step, int fromEnd) {
    return fromEnd < 0 ? 0 : fromEnd < step.length ? step[fromEnd] : 1;
  }

  /**
   * Returns the share of a sum that a stride, and those longer, take at each distance from an end.
   */
  private static double[] step(int stride) {
    int half = (int) Math.ceil(REACH * WIDTH * stride);
    double[] sums = new double[2 * half + 1];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + Math.exp(-Math.pow((i - half - 0.5) / (WIDTH * stride), 2) / 2);
    }
    return DoubleStream.of(sums).map(sum -> sum / sums[2 * half]).toArray();
  }
}
