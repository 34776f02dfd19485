package org.phylobal.internal.analysis.predictions;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.phylobal.api.Extremes;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.exact.IndexRanges;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Shape;

/** The extremes of each index at some sizes. */
public final class ExtremeTables {
  private ExtremeTables() {}

  private record Reached(Number value, Optional<BigInteger> shapes, Shape shape)
      implements Extremes.End {}

  private record Row(String index, long leaves, Optional<End> minimum, Optional<End> maximum)
      implements Extremes {}

  /** Returns each index's extremes at every size. */
  public static ResultStream<Extremes> of(ModelContext context, LeafCounts sizes) {
    IndexRanges ranges = context.ranges();
    return context.results(
        context.indices(),
        (index, out) -> {
          for (long size : sizes.asked()) {
            context.workers().doing("extremes of " + index.id());
            Optional<List<Extremes.End>> ends =
                context.attempt(
                    index,
                    out,
                    () ->
                        ranges.of(index, size).stream()
                            .map(end -> reached(context, index, end, out))
                            .toList());
            out.add(
                new Row(
                    index.id(),
                    size,
                    ends.map(both -> both.get(0)),
                    ends.map(both -> both.get(1))));
          }
        });
  }

  private static Extremes.End reached(
      ModelContext context, GuardedIndex index, IndexRanges.End end, ResultStream<?> out) {
    Optional<BigInteger> count = end.count().get();
    if (count.isEmpty()) {
      out.warn("the shapes at an extreme of " + index.id() + " are not counted at this size");
    }
    return new Reached(
        Numbers.reported(
            context.resultFormat().exact() ? index.exactValue(end.shape()) : end.value(),
            context.resultFormat().exact()),
        count,
        end.shape());
  }
}
