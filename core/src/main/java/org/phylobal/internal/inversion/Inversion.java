package org.phylobal.internal.inversion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.index.Lattice;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.Workers;

/**
 * One tail of an integer toll's law, by inverting its moment generating function: P(Y ≤ y), where Y
 * is the distance in steps from one extreme.
 *
 * <p>The integral runs near the saddle point, which keeps the error relative however small the
 * tail. Tilts come from a fixed ladder of doublings and halvings, so neighbouring values share one,
 * and no answer depends on what was asked before.
 */
public final class Inversion {
  /** The relative error aimed at. */
  public static final double TOLERANCE = 1e-6;

  /** The relative error for which much more work is spent, if the first is out of reach. */
  private static final double COARSE_TOLERANCE = 1e-4;

  private static final double WORK = 4e9;
  private static final double COARSE_WORK = 6e10;
  private static final int FEWEST_BLOCKS = 6;
  private static final int MOST_BLOCKS = 1 << 15;

  /** How far, in logarithms, a tilt's bound may be above the saddle point's. */
  private static final double LOSS = 1.5;

  private static final int MOST_HALVINGS = 60;
  private static final int MOST_DOUBLINGS_OF_PERIOD = 4;
  private final Lattice lattice;
  private final boolean fromTop;
  private final Workers workers;
  private final long span;
  private final double mean;
  private final double sd;
  private final ReentrantLock lock = new ReentrantLock();
  private final Map<Double, Tilt> tilts = new HashMap<>();
  private final Map<Double, Aliasing> aliasings = new HashMap<>();
  private final Map<Double, List<Spectrum>> spectra = new HashMap<>();

  /**
   * P(Y ≤ y), P(Y &lt; y), and an estimate of the absolute error of either.
   *
   * @param isBound whether the first is only an upper bound
   */
  public record Tail(
      Probability probability, Probability nearer, Probability error, boolean isBound) {}

  private Inversion(Lattice lattice, boolean fromTop, Workers workers, double mean, double sd) {
    this.lattice = lattice;
    this.fromTop = fromTop;
    this.workers = workers;
    this.mean = mean;
    this.sd = sd;
    this.span = lattice.span(lattice.leaves());
  }

  /** Returns the lower tail. */
  public static Inversion fromBottom(Lattice lattice, Workers workers) {
    Tilt none = new Tilt(lattice, false, 0);
    return new Inversion(lattice, false, workers, none.mean(), none.sd());
  }

  /** Returns the other tail. */
  public Inversion opposite() {
    return new Inversion(lattice, !fromTop, workers, (double) span - mean, sd);
  }

  public double mean() {
    return mean;
  }

  public double sd() {
    return sd;
  }

  /** Returns the tail within y steps of the extreme. */
  public Tail within(long y) {
    return workers.holding(lock, () -> invert(y));
  }

  private Tail invert(long y) {
    if (y == 0) {
      Tilt extreme = tilt(Double.POSITIVE_INFINITY);
      Probability probability = Probability.ofLog(Math.min(0, extreme.log()));
      return new Tail(
          probability,
          Probability.ZERO,
          probability.times(Probability.of(rounding(extreme.log()))),
          false);
    }
    Tilt tilt = saddle(y);
    Aliasing aliasing =
        aliasings.computeIfAbsent(tilt.theta, theta -> new Aliasing(tilt, this::tilt));
    List<Spectrum> periods = spectra.computeIfAbsent(tilt.theta, theta -> new ArrayList<>());
    for (int level = 0; ; level++) {
      if (level == periods.size()) {
        periods.add(new Spectrum(tilt, Math.scalb(aliasing.period(), level), workers));
      }
      Spectrum spectrum = periods.get(level);
      double aliased =
          aliasing.bound(y, spectrum.period())
              + Math.exp(-tilt.theta) * aliasing.bound(y - 1, spectrum.period());
      double[] sums = new double[2];
      int blocks = sum(spectrum, y, sums);
      spectrum.rest();
      double truncated = spectrum.truncation(blocks);
      if (aliased <= Math.max(truncated, TOLERANCE / 4 * sums[0])
          || level == MOST_DOUBLINGS_OF_PERIOD) {
        double rounded =
            rounding(Math.abs(tilt.log()) + tilt.theta * (double) y) * spectrum.size(blocks);
        return tail(tilt, y, sums, aliased + truncated + rounded);
      }
    }
  }

  private double rounding(double logs) {
    return 1e-13 + 1e-15 * Math.sqrt(lattice.leaves()) * (Math.abs(logs) + lattice.leaves());
  }

  private Tail tail(Tilt tilt, long y, double[] sums, double error) {
    Probability unit = Probability.ofLog(tilt.bound((double) y));
    boolean lost = error > sums[0];
    Probability probability =
        y >= span
            ? Probability.of(1.0)
            : unit.times(Probability.of(lost ? Math.min(1, Math.max(0, sums[0]) + error) : sums[0]))
                .timesCapped(1);
    Probability nearer =
        unit.times(Probability.of(Math.max(0, Math.min(sums[0], sums[1] * Math.exp(-tilt.theta)))))
            .timesCapped(1);
    return new Tail(probability, nearer, unit.times(Probability.of(error)), lost);
  }

  /** Adds blocks of terms until the rest is small or too costly, and returns their number. */
  private int sum(Spectrum spectrum, long y, double[] sums) {
    int count = 0;
    for (int next = 1; ; next = count + Math.max(1, count / 3)) {
      next = (int) Math.min(next, spectrum.allBlocks());
      spectrum.extend(next);
      double[] added = spectrum.sums(y, count, next);
      sums[0] += added[0];
      sums[1] += added[1];
      count = next;
      double rest = spectrum.truncation(count);
      if (count == spectrum.allBlocks() || rest <= TOLERANCE / 2 * sums[0]) {
        return count;
      }
      double work = rest <= COARSE_TOLERANCE / 2 * sums[0] ? WORK : COARSE_WORK;
      long afforded =
          (long) Math.min(MOST_BLOCKS, Math.max(FEWEST_BLOCKS, work / spectrum.blockCost()));
      if (count >= afforded || spectrum.surveyed(afforded) > rest / 3) {
        return count;
      }
    }
  }

  /** Returns the tilt of the ladder that is nearest the saddle point of y. */
  private Tilt saddle(long y) {
    @Nullable Tilt weak = null;
    Tilt strong = tilt(1 / Math.max(sd, 1));
    while (strong.mean() > y) {
      weak = strong;
      strong = tilt(2 * strong.theta);
    }
    for (int halving = 0; ; halving++) {
      double weakTheta = weak == null ? 0 : weak.theta;
      double weakBound = weak == null ? 0 : weak.bound((double) y);
      double weakSlope = Math.min(0, (double) y - (weak == null ? mean : weak.mean()));
      double strongSlope = (double) y - strong.mean();
      // The bound is convex in θ, so it lies above the tangents at both ends.
      double crossing =
          (weakBound - strong.bound((double) y) + strongSlope * (strong.theta - weakTheta))
              / Math.max(Double.MIN_NORMAL, strongSlope - weakSlope);
      double floor = weakBound + (weakSlope == 0 ? 0 : weakSlope * crossing);
      Tilt best = weak != null && weakBound < strong.bound((double) y) ? weak : strong;
      if (best.bound((double) y) - floor <= LOSS || halving == MOST_HALVINGS) {
        return best;
      }
      Tilt middle = tilt((weakTheta + strong.theta) / 2);
      if (middle.mean() > y) {
        weak = middle;
      } else {
        strong = middle;
      }
    }
  }

  private Tilt tilt(double theta) {
    return tilts.computeIfAbsent(
        theta,
        key -> {
          workers.doing(
              "inverting "
                  + lattice.id()
                  + " on "
                  + Numbers.grouped(lattice.leaves())
                  + " leaves: finding the saddle point");
          return new Tilt(lattice, fromTop, key);
        });
  }
}
