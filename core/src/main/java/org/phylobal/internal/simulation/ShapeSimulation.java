package org.phylobal.internal.simulation;

import static org.phylobal.internal.support.Wording.worded;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.law.Settings;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Seeds;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** Simulates whole shapes, and measures each by several indices at once. */
public final class ShapeSimulation {
  private static final int FEWEST_DRAWS = 200;
  private static final long LEAVES_AFFORDED = 20_000_000;
  private final Model model;
  private final Settings settings;
  private final List<Measure> measures;
  private final int leaves;
  private final Map<Measure, Outcome> outcomes = new HashMap<>();

  /** An index's values, or the failure at the first draw that has one. */
  private static final class Outcome {
    final Number[] values;
    volatile int failedAt = Integer.MAX_VALUE;
    @Nullable RuntimeException failure;

    Outcome(int draws) {
      values = new Number[draws];
    }

    synchronized void fail(int draw, RuntimeException cause) {
      if (draw < failedAt) {
        failedAt = draw;
        failure = cause;
      }
    }
  }

  public ShapeSimulation(Model model, Settings settings, List<Measure> measures, long leaves) {
    Limits.require(leaves, Limits.LEAVES, "simulating whole trees", "choose a recursive index");
    if (settings.draws() == 0) {
      Limits.require(
          leaves,
          Limits.QUICK_SIMULATED_SHAPES,
          "simulating whole trees by default",
          worded("choose a recursive index, or a number of {draws}"));
    }
    this.model = model;
    this.settings = settings;
    this.measures = measures;
    this.leaves = (int) leaves;
  }

  /**
   * Returns an index's value on each simulated shape, before rescaling. The shapes are the same for
   * every index.
   */
  public synchronized List<Number> totals(Measure measure) {
    if (!outcomes.containsKey(measure)) {
      simulate(
          Stream.concat(
                  Stream.of(measure),
                  measures.stream().filter(other -> other.isRecursive() == measure.isRecursive()))
              .distinct()
              .toList());
    }
    Outcome outcome = Objects.requireNonNull(outcomes.get(measure));
    if (outcome.failure != null) {
      throw outcome.failure;
    }
    return Arrays.asList(outcome.values);
  }

  private void simulate(List<Measure> batch) {
    int draws =
        settings.draws() > 0
            ? settings.draws()
            : (int)
                Math.max(
                    FEWEST_DRAWS,
                    Math.min(TollSimulation.DRAWS, LEAVES_AFFORDED / leaves / 100 * 100));
    List<Outcome> results = batch.stream().map(measure -> new Outcome(draws)).toList();
    settings
        .workers()
        .forEach(
            draws,
            draw -> {
              if (results.stream().allMatch(outcome -> outcome.failedAt < draw)) {
                return;
              }
              settings.workers().doing("simulating: " + draw + " of " + draws + " trees");
              Shape shape = model.drawShape(leaves, Seeds.stream(settings.seed(), leaves, draw));
              for (int i = 0; i < batch.size(); i++) {
                Outcome outcome = results.get(i);
                try {
                  if (draw < outcome.failedAt) {
                    outcome.values[draw] = batch.get(i).total(shape);
                  }
                } catch (UndefinedException | PluginFault e) {
                  outcome.fail(draw, e);
                }
              }
            });
    for (int i = 0; i < batch.size(); i++) {
      outcomes.put(batch.get(i), results.get(i));
    }
  }
}
