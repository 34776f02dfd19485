package org.phylobal.internal.inversion;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Workers;

/**
 * The trapezoid rule, with L points on the circle, for
 *
 * <pre>P(Y ≤ y) = E exp(−θY) · exp(θy) · (1/2π) ∫ φ(t) exp(ity) / (1 − exp(−θ − it)) dt.</pre>
 *
 * <p>The terms do not depend on y but through exp(ity), so they are kept. They are computed from t
 * = 0 outward, a block at a time, and what the rest could add is estimated.
 */
final class Spectrum {
  private static final long LONGEST_ODD_PERIOD = 1L << 36;

  private static final double HIGH_PEAK = 0.01;
  private static final double DISTANT_PEAK = 8;
  private final Tilt tilt;
  private final Workers workers;
  private final long period;
  private final long wholeAngle;
  private final long angleRemainder;
  private final List<Wave> blocks = new ArrayList<>();

  /** The summed sizes of the terms before each quarter of a block. */
  private final List<Double> sizesBefore = new ArrayList<>(List.of(0.0));

  private @Nullable Characteristic function;
  private final double cost;

  /** Estimates of the summed sizes of terms far out, by the position at which each stretch ends. */
  private final NavigableMap<Double, Double> outlying = new TreeMap<>();

  Spectrum(Tilt tilt, double leastPeriod, Workers workers) {
    this.tilt = tilt;
    this.workers = workers;
    long wanted = (long) Math.min(0x1p61, Math.ceil(leastPeriod)) | 1;
    // Over a long period angles are exact only if it divides a turn.
    period = wanted < LONGEST_ODD_PERIOD ? Math.max(3, wanted) : Long.highestOneBit(wanted) << 1;
    BigInteger[] step = BigInteger.ONE.shiftLeft(64).divideAndRemainder(BigInteger.valueOf(period));
    wholeAngle = step[0].longValue();
    angleRemainder = step[1].longValue();
    cost = function().cost();
    if (allBlocks() > 2) {
      survey();
    }
  }

  long period() {
    return period;
  }

  /** Returns the work for one block, in products. */
  double blockCost() {
    return cost * Wave.BLOCK;
  }

  /** Returns the number of blocks that cover the whole circle. */
  long allBlocks() {
    return period / 2 / Wave.BLOCK + 1;
  }

  private Characteristic function() {
    if (function == null) {
      function = new Characteristic(tilt);
    }
    return function;
  }

  /** Frees the memory of the recurrence until more terms are needed. */
  void rest() {
    function = null;
  }

  private long angle(long j) {
    return j * wholeAngle + j * angleRemainder / period;
  }

  /**
   * Samples |φ| beyond the first block, at frequencies in geometric progression and at its peaks.
   */
  private void survey() {
    Characteristic phi = function();
    double ratio = Math.pow((double) period / 2 / Wave.BLOCK, 1.0 / Wave.BLOCK);
    double unit = 2 * Math.PI / (double) period;
    double[] probes =
        IntStream.range(0, Wave.BLOCK)
            .mapToDouble(i -> unit * Wave.BLOCK * Math.pow(ratio, i + 0.5))
            .toArray();
    List<Peaks.Peak> peaks = new ArrayList<>();
    Wave[] probed = new Wave[1];
    workers.forEach(
        2,
        task -> {
          if (task == 0) {
            probed[0] =
                phi.at(Arrays.stream(probes).mapToLong(Turns::of).toArray(), tilt.lattice.leaves());
          } else {
            peaks.addAll(Peaks.of(tilt, phi));
          }
        });
    double width = Math.min(Math.PI, Math.sqrt(2 * Math.PI) / tilt.sd());
    // A high, distant peak marks a near lattice, which may peak as high at each of its multiples.
    double repeating =
        peaks.stream()
            .filter(peak -> peak.height() > HIGH_PEAK && peak.frequency() > DISTANT_PEAK * width)
            .mapToDouble(peak -> peak.height() * width / peak.frequency())
            .max()
            .orElse(0);
    for (int i = 0; i < probes.length; i++) {
      double end = Wave.BLOCK * Math.pow(ratio, i + 1);
      outlying.put(
          end,
          Math.max(probed[0].size(i), repeating) * kernelSize(probes[i]) * (end - end / ratio));
    }
    peaks.forEach(
        peak ->
            outlying.merge(
                (peak.frequency() + width) / unit,
                2 * peak.height() * width / unit * kernelSize(peak.frequency()),
                Double::sum));
    double beyond = 0;
    for (Map.Entry<Double, Double> stretch : outlying.descendingMap().entrySet()) {
      beyond += stretch.getValue();
      stretch.setValue(beyond);
    }
  }

  private double kernelReal(double t) {
    double half = Math.sin(t / 2);
    return -Math.expm1(-tilt.theta) + 2 * Math.exp(-tilt.theta) * half * half;
  }

  private double kernelImaginary(double t) {
    return Math.exp(-tilt.theta) * Math.sin(t);
  }

  private double kernelSize(double t) {
    return 2 / Math.hypot(kernelReal(t), kernelImaginary(t)) / (double) period;
  }

  /** Computes blocks until there are this many. */
  void extend(int count) {
    int known = blocks.size();
    if (known >= count) {
      return;
    }
    Characteristic phi = function();
    Wave[] added = new Wave[count - known];
    workers.forEach(
        added.length,
        i -> {
          workers.doing(
              "inverting "
                  + tilt.lattice.id()
                  + " on "
                  + Numbers.grouped(tilt.lattice.leaves())
                  + " leaves: up to "
                  + (known + i + 1) * Wave.BLOCK
                  + " frequencies");
          added[i] = terms(phi, (long) (known + i) * Wave.BLOCK);
        });
    for (Wave block : added) {
      blocks.add(block);
      for (int start = 0; start < Wave.BLOCK; start += Wave.BLOCK / 4) {
        sizesBefore.add(sizesBefore.get(sizesBefore.size() - 1) + sizeOfQuarter(block, start));
      }
    }
  }

  private static double sizeOfQuarter(Wave block, int start) {
    double sum = 0;
    for (int j = start; j < start + Wave.BLOCK / 4; j++) {
      sum += block.size(j);
    }
    return sum;
  }

  private Wave terms(Characteristic phi, long first) {
    long[] angles = new long[(int) Math.min(Wave.BLOCK, period / 2 + 1 - first)];
    Arrays.setAll(angles, j -> angle(first + j));
    Wave wave = phi.at(angles, tilt.lattice.leaves());
    for (int j = 0; j < angles.length; j++) {
      double t = 2 * Math.PI * (double) (first + j) / (double) period;
      double re = kernelReal(t);
      double im = kernelImaginary(t);
      // Each term but the first stands for its mirror image too.
      double factor = (first + j == 0 ? 1 : 2) / (re * re + im * im) / (double) period;
      double real = (wave.re[j] * re + wave.im[j] * im) * factor;
      wave.im[j] = (wave.im[j] * re - wave.re[j] * im) * factor;
      wave.re[j] = real;
    }
    return wave;
  }

  /** Returns the sum over some blocks at y, and at y − 1. */
  double[] sums(long y, int from, int to) {
    double[] sums = new double[2];
    for (int back = 0; back < 2; back++) {
      double step = (double) Math.floorMod(y - back, period) / (double) period * 2 * Math.PI;
      double cos = Math.cos(step);
      double sin = Math.sin(step);
      for (int block = from; block < to; block++) {
        Wave wave = blocks.get(block);
        double re = 0;
        double im = 0;
        for (int j = Wave.BLOCK - 1; j >= 0; j--) {
          double next = re * cos - im * sin + wave.re[j];
          im = re * sin + im * cos + wave.im[j];
          re = next;
        }
        double start = (double) (angle((long) block * Wave.BLOCK) * (y - back)) * Turns.RADIANS;
        sums[back] += re * Math.cos(start) - im * Math.sin(start);
      }
    }
    return sums;
  }

  /** Returns the summed sizes of the terms in some first blocks, which bounds their rounding. */
  double size(int count) {
    return sizesBefore.get(4 * count);
  }

  /** Returns what the survey says that the terms after some blocks could add. */
  double surveyed(long count) {
    Map.Entry<Double, Double> rest = outlying.higherEntry((double) count * Wave.BLOCK);
    return count >= allBlocks()
        ? 0
        : outlying.isEmpty() ? Double.POSITIVE_INFINITY : rest == null ? 0 : rest.getValue();
  }

  /**
   * Returns an estimate of what the terms after some computed blocks could add, were they all of
   * one sign: by the survey, or if it is more by extending the decay of the last two quarters.
   */
  double truncation(int count) {
    if (count >= allBlocks()) {
      return 0;
    }
    double last = sizesBefore.get(4 * count) - sizesBefore.get(3 * count);
    double before = sizesBefore.get(3 * count) - sizesBefore.get(2 * count);
    double decay = last < before ? Math.min(0.8, last / before) : 0.8;
    return Math.max(1.5 * surveyed(count), last * decay / (1 - decay));
  }
}
