package org.phylobal.internal.analysis;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.analysis.pipeline.TreeInput;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.IndexSelection;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.support.Seeds;

/** What has been chosen for an analysis. Its fields are set only within {@link #with}. */
final class AnalysisOptions implements Cloneable {
  private static final int MOST_THREADS = 1024;

  @Nullable IndexSelection selection;
  List<GuardedIndex> tolls = List.of();
  @Nullable GuardedModel model;
  boolean dated;
  @Nullable TreeInput against;
  double level = 0.05;
  @Nullable Method method;

  /** Whether enumeration or simulation is for moments, as where no tails are computed. */
  boolean forMoments;

  boolean exact;
  int rarefy;
  boolean paired;
  boolean perFile;
  @Nullable Integer draws;
  long seed = Seeds.DEFAULT;
  int threads = Parallel.CORES;
  Consumer<String> progress = activity -> {};

  /** Returns a changed copy, or refuses choices that are out of range or in conflict. */
  AnalysisOptions with(Consumer<AnalysisOptions> change) {
    AnalysisOptions copy;
    try {
      copy = (AnalysisOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
    change.accept(copy);
    copy.check();
    return copy;
  }

  private void check() {
    RefusedException.unless(level > 0 && level < 1, worded("{level} must lie between 0 and 1"));
    RefusedException.unless(
        draws == null || (draws >= 2 && draws <= Limits.DRAWS),
        worded("{draws} must be from 2 to ") + Phrases.grouped(Limits.DRAWS));
    RefusedException.unless(rarefy >= 0 && rarefy != 1, worded("{rarefy} needs at least 2 leaves"));
    RefusedException.unless(
        threads >= 1 && threads <= MOST_THREADS,
        worded("{threads} must be from 1 to ") + MOST_THREADS);
    RefusedException.unless(
        (model == null ? 0 : 1) + (dated ? 1 : 0) + (against == null ? 0 : 1) <= 1,
        worded(
            "choose one of "
                + (against == null ? "{model} and {dated}" : "{model}, {dated} and {against}")
                + ": each is a null of its own"));
  }

  /** Returns all that null laws depend on, but for the model and the indices. */
  List<?> ofLaws() {
    return Arrays.asList(
        method, forMoments && method != null, exact, draws, seed, threads, progress);
  }

  LawSettings settings() {
    boolean ofMoments = method == Method.CLOSED_FORM || method == Method.RECURRENCE || forMoments;
    return new LawSettings(
        ofMoments ? method : null,
        ofMoments ? null : method,
        exact,
        seed,
        draws == null ? 0 : draws,
        new Parallel(threads, progress));
  }
}
