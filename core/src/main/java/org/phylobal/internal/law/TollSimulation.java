package org.phylobal.internal.law;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.index.Lattice;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.index.Toll;
import org.phylobal.internal.moments.Recurrences;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Seeds;

/**
 * Simulates sums of tolls from split sizes alone. In a huge tree, subtrees far smaller than the
 * whole are not split: they are so many that their sum is as good as normal, with a mean and a
 * variance from the recurrence.
 */
final class TollSimulation {
  static final int DRAWS = 10_000;
  private static final int FEWEST_DRAWS = 1_000;
  private static final int WHOLE_UP_TO = 10_000;
  private static final int PARTS = 200;
  private static final int LARGEST_PART = 5_000;
  private static final long SPLITS_AFFORDED = 100_000_000;
  private static final int DRAWS_A_TASK = 100;
  private final Recurrences recurrences;
  private final Model model;
  private final Settings settings;
  private final int leaves;

  /** Subtrees of up to this many leaves are not split. */
  private final int cutoff;

  private final int draws;
  private final Map<Measure, List<Double>> expectations = new HashMap<>();

  TollSimulation(Recurrences recurrences, Settings settings, long leaves) {
    this.recurrences = recurrences;
    this.model = recurrences.model();
    this.settings = settings;
    Limits.require(
        leaves,
        model.isYule() ? Limits.SIMULATED_TOLLS : Limits.LEAVES,
        "simulation",
        "only a closed form serves beyond that");
    this.leaves = (int) leaves;
    this.cutoff = leaves <= WHOLE_UP_TO ? 1 : (int) Math.min(LARGEST_PART, leaves / PARTS);
    this.draws = settings.draws() > 0 ? settings.draws() : affordableDraws();
  }

  private int affordableDraws() {
    if (cutoff == 1) {
      return DRAWS;
    }
    double[] parts = new double[cutoff + 1];
    Arrays.fill(parts, 1);
    // Splits other than Yule's take several times as long to draw.
    double cost =
        IntStream.range(0, 4)
                .mapToDouble(draw -> walk(null, parts, parts, stream(draw))[0])
                .average()
                .orElseThrow()
            * (model.isYule() ? 1 : 5);
    return (int)
        Math.max(FEWEST_DRAWS, Math.min(DRAWS, Math.floor(SPLITS_AFFORDED / cost / 1000) * 1000));
  }

  Law law(Measure measure) {
    List<Double> values =
        simulate(
            measure.toll(),
            recurrences.table(measure, null, cutoff),
            recurrences.table(measure, measure, cutoff),
            (sums, random) -> sums[0] + Math.sqrt(sums[1]) * random.nextGaussian());
    boolean blurred = cutoff > 1 && measure.hasIntegerToll();
    return new SampledLaw(
        values,
        blurred
            ? Lattice.of(measure.toll(), model, 64).map(lattice -> lattice.step() / 2.0).orElse(0.0)
            : 0);
  }

  /**
   * By the law of total covariance, the unsplit subtrees need no noise: they add their known
   * covariances.
   */
  Moment moment(Measure one, @Nullable Measure other) {
    List<Double> first = expectations(one);
    if (other == null) {
      return Averages.sampled(first, null, null);
    }
    double[] table = recurrences.table(one, other, cutoff);
    double[] known =
        cutoff == 1
            ? null
            : simulate(null, table, table, (sums, random) -> sums[1]).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    return Averages.sampled(first, one.equals(other) ? first : expectations(other), known);
  }

  private synchronized List<Double> expectations(Measure measure) {
    double[] means = recurrences.table(measure, null, cutoff);
    return expectations.computeIfAbsent(
        measure, key -> simulate(key.toll(), means, means, (sums, random) -> sums[0]));
  }

  private List<Double> simulate(
      @Nullable Toll toll,
      double[] means,
      double[] spreads,
      ToDoubleBiFunction<double[], SplittableRandom> outcome) {
    if (toll != null) {
      toll.requireSound(leaves);
    }
    Double[] values = new Double[draws];
    settings
        .workers()
        .forEach(
            (draws + DRAWS_A_TASK - 1) / DRAWS_A_TASK,
            task -> {
              settings
                  .workers()
                  .doing("simulating: " + task * DRAWS_A_TASK + " of " + draws + " trees");
              for (int draw = task * DRAWS_A_TASK;
                  draw < Math.min(draws, (task + 1) * DRAWS_A_TASK);
                  draw++) {
                SplittableRandom random = stream(draw);
                values[draw] = outcome.applyAsDouble(walk(toll, means, spreads, random), random);
              }
            });
    return Arrays.asList(values);
  }

  private SplittableRandom stream(int draw) {
    return Seeds.stream(settings.seed(), leaves, draw);
  }

  /**
   * Draws one tree. Returns its tolls plus the means of its unsplit subtrees, and the sum of their
   * spreads.
   */
  private double[] walk(
      @Nullable Toll toll, double[] means, double[] spreads, SplittableRandom random) {
    // Going on with the smaller side leaves at most log2(n) larger ones waiting.
    int[] waiting = new int[Integer.SIZE + 1];
    int count = 0;
    waiting[count++] = leaves;
    double sum = 0;
    double spread = 0;
    while (count > 0) {
      int m = waiting[--count];
      while (m > cutoff) {
        int b = model.draw(m, random);
        sum += toll == null ? 0 : toll.real(m - b, b);
        waiting[count++] = m - b;
        m = b;
      }
      sum += means[m];
      spread += spreads[m];
    }
    return new double[] {sum, spread};
  }
}
