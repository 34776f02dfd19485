package org.phylobal.internal.simulation;

import static org.phylobal.internal.support.Wording.worded;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.index.Lattice;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.index.Toll;
import org.phylobal.internal.law.Averages;
import org.phylobal.internal.law.Law;
import org.phylobal.internal.law.Moment;
import org.phylobal.internal.law.Settings;
import org.phylobal.internal.moments.Recurrences;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.support.Seeds;

/**
 * Simulates sums of tolls from split sizes alone. In a huge tree, subtrees far smaller than the
 * whole are not split: they are so many that their sum is as good as normal, with a mean and a
 * variance from the recurrence.
 */
public final class TollSimulation {
  static final int DRAWS = 10_000;
  private static final int FEWEST_DRAWS = 1_000;
  private static final int WHOLE_UP_TO = 10_000;
  private static final int PARTS = 200;
  private static final int LARGEST_PART = 5_000;
  private static final long SPLITS_AFFORDED = 100_000_000;
  private static final long MOST_SPLITS = 50 * SPLITS_AFFORDED;
  private static final int FEWEST_PARTS = 30;
  private static final int DRAWS_A_TASK = 20;
  private final Recurrences recurrences;
  private final Model model;
  private final Settings settings;
  private final int leaves;

  /** Subtrees of up to this many leaves are not split. */
  private final int cutoff;

  private final int draws;
  private final Map<Measure, List<Double>> expectations = new HashMap<>();

  public TollSimulation(Recurrences recurrences, Settings settings, long leaves) {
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
    // Splits other than Yule's take several times as long to draw.
    double cost =
        IntStream.range(0, 2)
                .map(draw -> new Draw(null, stream(draw)).splits)
                .average()
                .orElseThrow()
            * (model.isYule() ? 1 : 5);
    if (cost * FEWEST_DRAWS > MOST_SPLITS) {
      throw new RefusedException(
          "simulating trees this large under "
              + model.label()
              + worded(" is slow; choose a number of {draws} to go ahead"));
    }
    return (int)
        Math.max(FEWEST_DRAWS, Math.min(DRAWS, Math.floor(SPLITS_AFFORDED / cost / 1000) * 1000));
  }

  public Law law(Measure measure) {
    double[] means = recurrences.table(measure, null, cutoff);
    double[] variances = recurrences.table(measure, measure, cutoff);
    Lattice lattice =
        measure.hasIntegerToll() ? Lattice.of(measure.toll(), model, cutoff).orElse(null) : null;
    return new SampledLaw(
        simulate(
            measure.toll(),
            draw -> {
              double parts =
                  draw.overParts(m -> means[m])
                      + Math.sqrt(draw.overParts(m -> variances[m])) * draw.random.nextGaussian();
              if (lattice == null) {
                return draw.tolls + parts;
              }
              double least = draw.overParts(m -> (double) lattice.least(m));
              return draw.tolls
                  + least
                  + (double) lattice.step()
                      * Math.rint(Math.max(0, parts - least) / (double) lattice.step());
            }));
  }

  /**
   * By the law of total covariance, the unsplit subtrees need no noise: they add their known
   * covariances.
   */
  public Moment moment(Measure one, @Nullable Measure other) {
    List<Double> first = expectations(one);
    if (other == null) {
      return Averages.sampled(first, null, null);
    }
    double[] table = recurrences.table(one, other, cutoff);
    double[] known =
        cutoff == 1
            ? null
            : simulate(null, draw -> draw.overParts(m -> table[m])).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    return Averages.sampled(first, expectations(other), known);
  }

  private synchronized List<Double> expectations(Measure measure) {
    double[] means = recurrences.table(measure, null, cutoff);
    return expectations.computeIfAbsent(
        measure, key -> simulate(key.toll(), draw -> draw.tolls + draw.overParts(m -> means[m])));
  }

  private List<Double> simulate(@Nullable Toll toll, ToDoubleFunction<Draw> outcome) {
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
                values[draw] = outcome.applyAsDouble(new Draw(toll, stream(draw)));
              }
            });
    return Arrays.asList(values);
  }

  private SplittableRandom stream(int draw) {
    return Seeds.stream(settings.seed(), leaves, draw);
  }

  /** One tree: the sum of the tolls of its splits, and the sizes of the parts left unsplit. */
  private final class Draw {
    final SplittableRandom random;
    double tolls;
    int splits;
    private final @Nullable Toll toll;
    private int[] parts = new int[2 * PARTS];
    private int partCount;

    Draw(@Nullable Toll toll, SplittableRandom random) {
      this.toll = toll;
      this.random = random;
      split(leaves, cutoff);
      // The few parts of a comb-like tree do not sum to a normal law, and are cheap to finish.
      if (IntStream.range(0, partCount).filter(i -> parts[i] > 3).limit(FEWEST_PARTS).count()
          < FEWEST_PARTS) {
        for (; partCount > 0; partCount--) {
          split(parts[partCount - 1], 1);
        }
      }
    }

    private void split(int size, int largestPart) {
      // Going on with the smaller side leaves at most log2(n) larger ones waiting.
      int[] waiting = new int[Integer.SIZE + 1];
      int count = 0;
      waiting[count++] = size;
      while (count > 0) {
        int m = waiting[--count];
        for (; m > largestPart; splits++) {
          int b = model.draw(m, random);
          tolls += toll == null ? 0 : toll.real(m - b, b);
          waiting[count++] = m - b;
          m = b;
        }
        if (m > 1) {
          parts = partCount < parts.length ? parts : Arrays.copyOf(parts, 2 * partCount);
          parts[partCount++] = m;
        }
      }
    }

    double overParts(IntToDoubleFunction ofSize) {
      double sum = 0;
      for (int i = 0; i < partCount; i++) {
        sum += ofSize.applyAsDouble(parts[i]);
      }
      return sum;
    }
  }
}
