package org.phylobal.internal.operations;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phylobal.api.Method;
import org.phylobal.api.NullDistribution;
import org.phylobal.internal.feed.Outflow;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.law.Distribution;
import org.phylobal.internal.predict.Prediction;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

/** Whole null distributions, or some of their quantiles. */
public final class Distributions {
  private Distributions() {}

  private record Value(Number value, Number probability, Number cumulative, double error)
      implements NullDistribution.Point {}

  private record Listing(
      String index,
      long leaves,
      Method method,
      Supplier<Stream<Distribution.Point>> source,
      boolean exact)
      implements NullDistribution {
    @Override
    public Stream<Point> points() {
      return source
          .get()
          .map(
              point ->
                  new Value(
                      Numbers.reported(point.value(), exact),
                      point.probability().reported(exact),
                      point.cumulative().reported(exact),
                      point.error()));
    }
  }

  /** Returns each index's distribution at every size: its quantiles, if any are given. */
  public static Outflow<NullDistribution> of(Context context, Sizes sizes, List<Double> quantiles) {
    return context.results(
        context.measures(),
        (measure, out) -> {
          for (long size : sizes.asked()) {
            context
                .attempt(measure, out, () -> list(context, measure, size, quantiles, out))
                .ifPresent(out::add);
          }
        });
  }

  private static NullDistribution list(
      Context context, Measure measure, long size, List<Double> quantiles, Outflow<?> out) {
    Prediction laws = context.predictions().at(size);
    Distribution law = quantiles.isEmpty() ? laws.listed(measure) : laws.distribution(measure);
    List<Distribution.Point> chosen = quantiles.stream().map(law::quantile).toList();
    Distribution.Point first =
        chosen.isEmpty() ? law.points().findFirst().orElseThrow() : chosen.get(0);
    context.noteInexact(
        measure.id(),
        first.cumulative().fraction().isPresent() && first.value() instanceof Rational,
        out);
    return new Listing(
        measure.id(),
        size,
        law.method(),
        chosen.isEmpty() ? law::points : chosen::stream,
        context.reporting().exact());
  }

  /** Returns a law that lists its values, in decimals. */
  public static NullDistribution whole(String index, long leaves, Distribution law) {
    return new Listing(index, leaves, law.method(), law::points, false);
  }
}
