package org.phylobal.internal.laws.simulation;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.ValueGrid;
import org.phylobal.internal.laws.moments.RecurrenceCache;
import org.phylobal.internal.laws.result.Averages;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.MomentEstimate;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Memo;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.support.Seeds;

/**
 * Simulates sums of tolls from split sizes alone. In a huge tree, subtrees far smaller than the
 * whole are not split: they are so many that their sum is as good as normal, with a mean and a
 * variance from the recurrence.
 */
public final class TollSimulation {
  private static final int FEWEST_DRAWS = 1_000;
  private static final int WHOLE_UP_TO = 10_000;
  private static final int PARTS = 200;
  private static final int LARGEST_PART = 5_000;
  private static final long SPLITS_AFFORDED = 100_000_000;
  private static final long MOST_SPLITS = 50 * SPLITS_AFFORDED;

  private final RecurrenceCache recurrences;
  private final GuardedModel model;
  private final LawSettings settings;
  private final int leaves;
  private final boolean centred;

  /** Subtrees of up to this many leaves are not split. */
  private final int cutoff;

  private final double splits;
  private final int draws;
  private final Memo<GuardedIndex, Parts> parts;
  private final DrawCache expectations;
  private final DrawCache values;

  /** What is known of an index on the unsplit subtrees, by size. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Parts(double[] means, double[] variances, @Nullable ValueGrid grid) {}

  private interface Outcome {
    double of(GuardedIndex index, SplitDraw tree, double normal);
  }

  /**
   * Draws nothing yet.
   *
   * @param centred whether each tree is rooted at its centre
   */
  public TollSimulation(
      RecurrenceCache recurrences,
      LawSettings settings,
      List<GuardedIndex> indices,
      long leaves,
      boolean centred) {
    this.centred = centred;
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
    this.splits = cutoff == 1 ? (double) leaves : (double) (splitsOf(0) + splitsOf(1)) / 2;
    this.draws = settings.draws() > 0 ? settings.draws() : affordableDraws();
    this.parts = new Memo<>(settings.workers());
    this.expectations =
        new DrawCache(batch -> simulate(batch, this::expectation), indices, settings.workers());
    this.values =
        cutoff == 1
            ? expectations
            : new DrawCache(batch -> simulate(batch, this::value), indices, settings.workers());
  }

  private long splitsOf(int draw) {
    return new SplitDraw(model, centred, cutoff, List.of()).draw(leaves, stream(draw));
  }

  private int affordableDraws() {
    if (cutoff == 1) {
      return Simulation.DRAWS;
    }
    // Splits other than Yule's take several times as long to draw.
    double cost = splits * (model.isYule() ? 1 : 5);
    if (cost * FEWEST_DRAWS > MOST_SPLITS) {
      throw new RefusedException(
          "simulating trees this large under "
              + model.label()
              + worded(" is slow; choose a number of {draws} to go ahead"));
    }
    return (int)
        Math.max(
            FEWEST_DRAWS,
            Math.min(Simulation.DRAWS, Math.floor(SPLITS_AFFORDED / cost / 1000) * 1000));
  }

  /** Returns the sum of tolls of each simulated tree. */
  public Draws totals(GuardedIndex index) {
    return values.of(index);
  }

  /**
   * Returns a mean or a covariance. By the law of total covariance, the unsplit subtrees need no
   * noise: they add their known covariances.
   */
  public MomentEstimate moment(GuardedIndex one, @Nullable GuardedIndex other) {
    Draws first = expectations.of(one);
    if (other == null) {
      return Averages.sampled(first, null, null);
    }
    double[] table = recurrences.table(one, other, cutoff);
    Draws known =
        cutoff == 1
            ? null
            : simulate(List.of(one), (index, tree, normal) -> tree.overParts(m -> table[m]))
                .get(one);
    return Averages.sampled(first, expectations.of(other), known);
  }

  private Parts parts(GuardedIndex index) {
    index.toll().requireSound(leaves);
    return new Parts(
        recurrences.table(index, null, cutoff),
        recurrences.table(index, index, cutoff),
        index.hasIntegerToll() ? ValueGrid.of(index.toll(), model, cutoff).orElse(null) : null);
  }

  private double expectation(GuardedIndex index, SplitDraw tree, double normal) {
    double[] means = parts.get(index, this::parts).means();
    return tree.sums.total(index) + tree.overParts(m -> means[m]);
  }

  private double value(GuardedIndex index, SplitDraw tree, double normal) {
    Parts known = parts.get(index, this::parts);
    double tolls = tree.sums.total(index);
    double rest =
        tree.overParts(m -> known.means()[m])
            + Math.sqrt(tree.overParts(m -> known.variances()[m])) * normal;
    ValueGrid grid = known.grid();
    if (grid == null) {
      return tolls + rest;
    }
    double least = tree.overParts(m -> (double) grid.least(m));
    double step = (double) grid.step();
    return tolls + least + step * Math.rint(Math.max(0, rest - least) / step);
  }

  private Map<GuardedIndex, Draws> simulate(List<GuardedIndex> batch, Outcome outcome) {
    parts.prepare(batch, this::parts);
    Supplier<Sampler> samplers =
        () ->
            new Sampler() {
              private final SplitDraw tree = new SplitDraw(model, centred, cutoff, batch);
              private double normal;

              @Override
              public void draw(int number) {
                SplittableRandom random = stream(number);
                tree.draw(leaves, random);
                normal = cutoff == 1 ? 0 : random.nextGaussian();
              }

              @Override
              public Number value(GuardedIndex index) {
                return outcome.of(index, tree, normal);
              }
            };
    return new Simulation(samplers, (long) splits, settings.workers()).run(batch, draws);
  }

  private SplittableRandom stream(int draw) {
    return Seeds.stream(settings.seed(), leaves, draw);
  }
}
