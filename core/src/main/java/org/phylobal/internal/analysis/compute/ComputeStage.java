package org.phylobal.internal.analysis.compute;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.phylobal.api.Origin;
import org.phylobal.api.TreeValues;
import org.phylobal.internal.analysis.pipeline.FileNotices;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.analysis.pipeline.Stage;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.IndexSelection;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** The stage that gives each tree's indices. */
public final class ComputeStage implements Stage<ComputeStage.Values, TreeValues> {
  private static final int SHARED_FROM = 100_000;

  private final IndexSelection selection;
  private final ResultFormat resultFormat;
  private final Parallel workers;
  private final BiFunction<GuardedIndex, Shape, Number> measuring;

  /** Each index's value on a tree, or what it threw. */
  public final class Values implements TreeValues {
    private final Origin origin;
    private final Object[] outcomes = new Object[selection.indices().size()];

    private Values(Origin origin) {
      this.origin = origin;
    }

    @Override
    public Origin origin() {
      return origin;
    }

    @Override
    public Optional<Number> value(String index) {
      return resultFormat.number(
          outcomes[GuardedIndex.position(selection.indices(), index)] instanceof Number value
              ? value
              : null);
    }

    @Override
    public String toString() {
      return selection.indices().stream()
          .map(index -> index.id() + " " + value(index.id()).map(String::valueOf).orElse("NA"))
          .collect(Collectors.joining(", "));
    }
  }

  public ComputeStage(
      IndexSelection selection,
      ResultFormat resultFormat,
      Parallel workers,
      BiFunction<GuardedIndex, Shape, Number> measuring) {
    this.measuring = measuring;
    this.selection = selection;
    this.resultFormat = resultFormat;
    this.workers = workers;
  }

  @Override
  public Values work(PipelineTree prepared) {
    Values values = new Values(prepared.origin());
    (prepared.shape().leaves() < SHARED_FROM ? Parallel.ALONE : workers)
        .forEach(
            values.outcomes.length,
            i -> values.outcomes[i] = outcome(selection.indices().get(i), prepared.shape()));
    return values;
  }

  private Object outcome(GuardedIndex index, Shape shape) {
    try {
      return measuring.apply(index, shape);
    } catch (UndefinedException | RefusedException | PluginFault e) {
      return e;
    }
  }

  @Override
  public void accept(
      PipelineTree prepared, Values values, FileNotices notes, ResultStream<TreeValues> out) {
    if (!prepared.isRooted()) {
      notes.add("values depend on the root, and " + prepared.whyUnrooted(), false);
    }
    for (int i = 0; i < values.outcomes.length; i++) {
      if (values.outcomes[i] instanceof RuntimeException failure) {
        GuardedIndex index = selection.indices().get(i);
        notes.add(IndexSelection.describe(index, failure), selection.isError(index, failure));
      } else if (measuring instanceof Scaling scaling) {
        scaling.caveat(selection.indices().get(i), prepared.shape().leaves()).ifPresent(out::warn);
      }
    }
    out.add(values);
  }
}
