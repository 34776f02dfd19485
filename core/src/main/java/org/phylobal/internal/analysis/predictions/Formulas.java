package org.phylobal.internal.analysis.predictions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.MomentFormula;
import org.phylobal.api.Notice;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.derive.Family;
import org.phylobal.internal.laws.derive.FormulaFinder;
import org.phylobal.internal.laws.moments.FormCheck;
import org.phylobal.internal.laws.moments.RecurrenceCache;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.spi.ClosedForm;

/** The closed forms of each index's moments, and of each pair's: those supplied, or else found. */
public final class Formulas {
  private final ModelContext context;
  private final MomentFormula.Notation notation;
  private final boolean derive;
  private final RecurrenceCache underYule = new RecurrenceCache(GuardedModel.YULE, Parallel.ALONE);
  private final Optional<FormulaFinder> finder;
  private final Map<GuardedIndex, KnownForms> variances = new HashMap<>();

  /**
   * Computes nothing yet.
   *
   * @param derive whether to ignore the supplied forms
   */
  public Formulas(ModelContext context, MomentFormula.Notation notation, boolean derive) {
    this.context = context;
    this.notation = notation;
    this.derive = derive;
    this.finder = Family.of(context.modelLaws().model()).map(FormulaFinder::new);
  }

  public ResultStream<MomentFormula> results() {
    List<GuardedIndex> indices = context.indices();
    List<Consumer<ResultStream<MomentFormula>>> steps = new ArrayList<>();
    indices.forEach(index -> steps.add(out -> ofIndex(index, out)));
    for (GuardedIndex one : indices) {
      indices
          .subList(indices.indexOf(one) + 1, indices.size())
          .forEach(other -> steps.add(out -> ofPair(one, other, out)));
    }
    return context.results(steps, Consumer::accept);
  }

  private void ofIndex(GuardedIndex index, ResultStream<MomentFormula> out) {
    known(index, null, out).written(notation).forEach(out::add);
    variances
        .computeIfAbsent(index, key -> known(key, key, out))
        .written(notation)
        .forEach(out::add);
  }

  private void ofPair(GuardedIndex one, GuardedIndex other, ResultStream<MomentFormula> out) {
    KnownForms covariance = known(one, other, out);
    covariance.written(notation).forEach(out::add);
    if (notation == MomentFormula.Notation.EXPANSION) {
      covariance
          .limit(
              Objects.requireNonNull(variances.get(one)),
              Objects.requireNonNull(variances.get(other)))
          .ifPresent(out::add);
    }
  }

  private KnownForms known(GuardedIndex one, @Nullable GuardedIndex other, ResultStream<?> out) {
    context.workers().doing("closed forms of " + one.id());
    try {
      List<ClosedForm> supplied =
          derive ? List.of() : context.modelLaws().checkedForms().forms(one, other);
      if (!supplied.isEmpty()) {
        return new KnownForms(one, other, supplied, true, "none supplied");
      }
      if (!one.hasRecurrence()
          || (other != null && !other.hasRecurrence())
          || !(RecurrenceCache.hasWholeTolls(one, other) || underYule.isExact(one, other))) {
        return new KnownForms(
            one, other, List.of(), false, "none: the search needs an integer toll");
      }
      if (finder.isEmpty()) {
        return new KnownForms(
            one, other, List.of(), false, "none: the search is for the yule and uniform models");
      }
      return new KnownForms(one, other, found(one, other), false, "none found");
    } catch (PluginFault e) {
      boolean error =
          context.selection().isError(other != null && other.id().equals(e.id()) ? other : one, e);
      out.say(
          error ? Notice.Severity.ERROR : Notice.Severity.WARNING,
          String.valueOf(e.getMessage()),
          e);
      return new KnownForms(
          one, other, List.of(), false, "none: the index '" + e.id() + "' is at fault");
    }
  }

  private List<ClosedForm> found(GuardedIndex one, @Nullable GuardedIndex other) {
    return finder.orElseThrow().find(one, other).stream()
        .map(form -> form.under(context.modelLaws().model().label()))
        .filter(
            form ->
                FormCheck.problem(form, one, other, context.modelLaws().recurrences(), true)
                    .isEmpty())
        .toList();
  }
}
