package org.phylobal.internal.laws;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.exact.Enumeration;
import org.phylobal.internal.laws.moments.RecurrenceCache;
import org.phylobal.internal.laws.result.Averages;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.MomentEstimate;
import org.phylobal.internal.laws.result.TabulatedLaw;
import org.phylobal.internal.laws.result.TotalLaw;
import org.phylobal.internal.laws.simulation.Draws;
import org.phylobal.internal.laws.simulation.SampledLaw;
import org.phylobal.internal.laws.simulation.ShapeSimulation;
import org.phylobal.internal.laws.simulation.SmallShapes;
import org.phylobal.internal.laws.simulation.TollSimulation;
import org.phylobal.internal.support.Lazy;
import org.phylobal.internal.support.Limits;

/**
 * The enumeration and the simulations of one size, each made when first needed and shared by
 * moments and p-values.
 */
final class ListedOrDrawnTrees {
  private final RecurrenceCache recurrences;

  private final Lazy<SmallShapes> smallShapes;
  private final LawSettings settings;

  private final List<GuardedIndex> indices;
  private final long leaves;
  private final boolean centred;
  private final Lazy<Enumeration> enumeration;
  private @Nullable TollSimulation tolls;
  private @Nullable ShapeSimulation shapes;

  ListedOrDrawnTrees(
      RecurrenceCache recurrences,
      Lazy<SmallShapes> smallShapes,
      LawSettings settings,
      List<GuardedIndex> indices,
      long leaves,
      boolean centred) {
    this.centred = centred;

    this.recurrences = recurrences;
    this.smallShapes = smallShapes;

    this.settings = settings;
    this.indices = indices;
    this.leaves = leaves;
    this.enumeration = new Lazy<>(settings.workers(), this::enumerate);
  }

  /**
   * Returns whether these trees are rooted at their centres, so that no recurrence describes them.
   */
  boolean areCentred() {
    return centred;
  }

  MomentEstimate enumerated(GuardedIndex one, @Nullable GuardedIndex other) {
    return Averages.weighted(
        Draws.everywhere(() -> enumeration().totals(one)),
        other == null ? null : Draws.everywhere(() -> enumeration().totals(other)),
        enumeration().probabilities());
  }

  TotalLaw enumeratedLaw(GuardedIndex index) {
    return new TabulatedLaw(
        Method.ENUMERATION,
        Draws.everywhere(() -> enumeration().totals(index)),
        enumeration().probabilities()::get);
  }

  MomentEstimate simulated(GuardedIndex one, @Nullable GuardedIndex other) {
    if (one.isRecursive() && (other == null || other.isRecursive())) {
      return tolls().moment(one, other);
    }
    return Averages.sampled(
        Draws.everywhere(() -> shapes().totals(one)),
        other == null ? null : Draws.everywhere(() -> shapes().totals(other)),
        null);
  }

  /** Returns the variance over the draws of sums of tolls, or over the draws of whole shapes. */
  MomentEstimate simulatedVariance(GuardedIndex index, boolean ofTolls) {
    return ofTolls
        ? tolls().moment(index, index)
        : Averages.sampled(shapes().totals(index), shapes().totals(index), null);
  }

  TotalLaw simulatedLaw(GuardedIndex index) {
    return new SampledLaw(
        Draws.everywhere(
            () -> index.isRecursive() ? tolls().totals(index) : shapes().totals(index)));
  }

  private Enumeration enumeration() {
    Limits.require(
        leaves, Limits.ENUMERATION, "listing every shape", worded("use {method simulation}"));
    return enumeration.get();
  }

  private Enumeration enumerate() {
    boolean exact = settings.exact() && recurrences.model().isExact();
    Enumeration all = new Enumeration(recurrences.model(), (int) leaves, exact);
    return centred ? all.centred() : all;
  }

  private synchronized TollSimulation tolls() {
    if (tolls == null) {
      tolls = new TollSimulation(recurrences, smallShapes::get, settings, indices, leaves, centred);
    }
    return tolls;
  }

  private synchronized ShapeSimulation shapes() {
    if (shapes == null) {
      shapes = new ShapeSimulation(recurrences.model(), settings, indices, leaves, centred);
    }
    return shapes;
  }
}
