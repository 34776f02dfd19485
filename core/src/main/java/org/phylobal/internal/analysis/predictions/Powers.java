package org.phylobal.internal.analysis.predictions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.phylobal.api.Method;
import org.phylobal.api.Power;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.MonotoneLink;
import org.phylobal.internal.laws.result.IndexLaw;

/**
 * The power of each index's test: an alternative's probability of the values that the test rejects.
 */
public final class Powers {
  private Powers() {}

  private record Row(
      String alternative,
      String index,
      long leaves,
      double size,
      double power,
      Optional<Method> method,
      double error)
      implements Power {}

  /** Returns, for each alternative, each index's power at every size. */
  public static ResultStream<Power> of(
      ModelContext context, List<ModelLaws> alternatives, LeafCounts sizes) {
    List<Consumer<ResultStream<Power>>> steps = new ArrayList<>();
    for (ModelLaws other : alternatives) {
      for (GuardedIndex index : context.indices()) {
        sizes
            .asked()
            .forEach(
                size ->
                    steps.add(
                        out ->
                            out.add(
                                context
                                    .attempt(index, out, () -> power(context, other, index, size))
                                    .orElse(
                                        new Row(
                                            other.model().label(),
                                            index.id(),
                                            size,
                                            Double.NaN,
                                            Double.NaN,
                                            Optional.empty(),
                                            Double.NaN)))));
      }
    }
    return context.results(steps, Consumer::accept);
  }

  private static Row power(ModelContext context, ModelLaws other, GuardedIndex index, long size) {
    GuardedIndex tested = context.modelLaws().link(index).map(MonotoneLink::base).orElse(index);
    IndexLaw own = context.modelLaws().at(size).distribution(tested);
    IndexLaw alternative = other.at(size).distribution(tested);
    double half = context.resultFormat().level() / 2;
    int draws = own.draws();
    // A simulated tail counts one hit more than it saw, and with none it is about three.
    double share = half;
    if (draws > 0) {
      share = half * (draws + 1) < 3 ? 0 : (Math.floor(half * (draws + 1)) - 1) / draws;
    }
    double power = rejected(own, alternative, share);
    double spread = draws == 0 ? 0 : Math.sqrt(share * (1 - share) / draws);
    double ofCriticalValues =
        draws == 0
            ? 0
            : (rejected(own, alternative, share + spread)
                    - rejected(own, alternative, share - spread))
                / 2;
    double ofPower =
        alternative.draws() == 0
            ? 0
            : Math.sqrt(
                Math.max(power * (1 - power), 1.0 / alternative.draws()) / alternative.draws());
    Method method = Collections.max(List.of(own.method(), alternative.method()));
    return new Row(
        other.model().label(),
        index.id(),
        size,
        rejected(own, own, share),
        power,
        Optional.of(method),
        method == Method.SIMULATION ? Math.hypot(ofCriticalValues, ofPower) : Double.NaN);
  }

  /**
   * Returns one law's probability of the values in either tail of the null that holds at most a
   * share.
   */
  private static double rejected(IndexLaw own, IndexLaw law, double share) {
    return share <= 0
        ? 0
        : Math.min(
            1,
            law.beyond(own.quantile(share * (1 + 1e-12)).value(), false)
                + law.beyond(own.quantile(1 - share).value(), true));
  }
}
