package org.phylobal.internal.analysis.predictions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phylobal.api.Covariance;
import org.phylobal.api.Method;
import org.phylobal.api.NullMoments;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.LawsAtSize;
import org.phylobal.internal.laws.moments.Cumulants;
import org.phylobal.internal.laws.result.MeanAndVariance;
import org.phylobal.internal.laws.result.MomentEstimate;
import org.phylobal.spi.Rational;

/** The moments of each index, and the covariances of each pair, at some sizes. */
public final class MomentTables {
  private MomentTables() {}

  private record OfIndex(
      String index,
      long leaves,
      Optional<Number> mean,
      Optional<Number> variance,
      Optional<Number> sd,
      Optional<Method> method,
      Optional<Number> meanError,
      Optional<Number> varianceError,
      double skewness,
      double kurtosis)
      implements NullMoments {}

  private record OfPair(
      String index,
      String other,
      long leaves,
      Optional<Number> value,
      double correlation,
      Optional<Method> method,
      Optional<Number> error)
      implements Covariance {}

  /** Returns each index's moments at every size. The indices of one size share the threads. */
  public static ResultStream<NullMoments> moments(
      ModelContext context, LeafCounts sizes, boolean higher) {
    return context.results(
        List.of(context.indices()),
        (indices, out) -> {
          List<List<NullMoments>> bySize =
              sizes.largestFirst(
                  size -> {
                    LawsAtSize laws = context.modelLaws().at(size);
                    laws.prepareMoments();
                    return indices.stream()
                        .map(
                            index ->
                                row(
                                    context,
                                    index,
                                    size,
                                    context.attempt(index, out, () -> laws.moments(index)),
                                    higher,
                                    out))
                        .toList();
                  });
          IntStream.range(0, indices.size())
              .forEach(i -> bySize.forEach(ofSize -> out.add(ofSize.get(i))));
        });
  }

  private static NullMoments row(
      ModelContext context,
      GuardedIndex index,
      long size,
      Optional<MeanAndVariance> found,
      boolean higher,
      ResultStream<?> out) {
    Optional<Cumulants.Standardised> shape =
        found
            .filter(moments -> higher)
            .flatMap(
                moments ->
                    context.attempt(index, out, () -> context.modelLaws().at(size).higher(index)));
    if (shape.filter(Cumulants.Standardised::simulated).isPresent()) {
      out.warn("the skewness and kurtosis of " + index.id() + " are simulated, and rough");
    }
    ResultFormat resultFormat = context.resultFormat();
    found.ifPresent(
        moments ->
            context.noteInexact(index.id(), moments.variance().value() instanceof Rational, out));
    return new OfIndex(
        index.id(),
        size,
        found.flatMap(moments -> resultFormat.number(moments.mean().value())),
        found.flatMap(moments -> resultFormat.number(moments.variance().value())),
        found.map(MeanAndVariance::sd),
        found.map(MeanAndVariance::method),
        // Beside a simulated variance, a mean from a closed form has no error.
        found
            .filter(moments -> moments.method() == Method.SIMULATION)
            .map(moments -> Objects.requireNonNullElse(moments.mean().standardError(), 0.0)),
        found.map(moments -> moments.variance().standardError()),
        shape.map(Cumulants.Standardised::skewness).orElse(Double.NaN),
        shape.map(Cumulants.Standardised::kurtosis).orElse(Double.NaN));
  }

  /** Returns each pair's covariance at every size. A lone index is paired with itself. */
  public static ResultStream<Covariance> covariances(ModelContext context, LeafCounts sizes) {
    List<GuardedIndex> indices = context.indices();
    return context.results(
        indices,
        (one, out) -> {
          for (GuardedIndex other :
              indices.size() == 1
                  ? indices
                  : indices.subList(indices.indexOf(one) + 1, indices.size())) {
            sizes.largestFirst(size -> pair(context, one, other, size, out)).forEach(out::add);
          }
        });
  }

  private static Covariance pair(
      ModelContext context, GuardedIndex one, GuardedIndex other, long size, ResultStream<?> out) {
    LawsAtSize laws = context.modelLaws().at(size);
    // An index that has no moments at this size is named itself, whichever of the pair it is.
    return context
        .attempt(one, out, () -> laws.requireDefined(one))
        .flatMap(defined -> context.attempt(other, out, () -> laws.requireDefined(other)))
        .flatMap(
            defined ->
                context.attempt(
                    one,
                    out,
                    () -> {
                      MomentEstimate covariance = laws.covariance(one, other);
                      context.noteInexact(
                          "the covariance of " + one.id() + " and " + other.id(),
                          covariance.value() instanceof Rational,
                          out);
                      return new OfPair(
                          one.id(),
                          other.id(),
                          size,
                          context.resultFormat().number(covariance.value()),
                          laws.correlation(one, other, covariance),
                          Optional.of(covariance.method()),
                          Optional.ofNullable(covariance.standardError()));
                    }))
        .orElse(
            new OfPair(
                one.id(),
                other.id(),
                size,
                Optional.empty(),
                Double.NaN,
                Optional.empty(),
                Optional.empty()));
  }
}
