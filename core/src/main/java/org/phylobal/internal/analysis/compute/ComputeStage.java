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
  private final ResultFormat reporting;
  private final Parallel workers;
  private final BiFunction<GuardedIndex, Shape, Number> measuring;

  /** Each index's value on a tree, or what it threw. */
  public final class Values implements TreeValues {
    private final Origin origin;
    private final Object[] outcomes = new Object[selection.measures().size()];

    private Values(Origin origin) {
      this.origin = origin;
    }

    @Override
    public Origin origin() {
      return origin;
    }

    @Override
    public Optional<Number> value(String index) {
      return reporting.number(
          outcomes[GuardedIndex.position(selection.measures(), index)] instanceof Number value
              ? value
              : null);
    }

    @Override
    public String toString() {
      return selection.measures().stream()
          .map(
              measure -> measure.id() + " " + value(measure.id()).map(String::valueOf).orElse("NA"))
          .collect(Collectors.joining(", "));
    }
  }

  public ComputeStage(
      IndexSelection selection,
      ResultFormat reporting,
      Parallel workers,
      BiFunction<GuardedIndex, Shape, Number> measuring) {
    this.measuring = measuring;
    this.selection = selection;
    this.reporting = reporting;
    this.workers = workers;
  }

  @Override
  public Values work(PipelineTree specimen) {
    Values values = new Values(specimen.origin());
    (specimen.shape().leaves() < SHARED_FROM ? Parallel.ALONE : workers)
        .forEach(
            values.outcomes.length,
            i -> values.outcomes[i] = outcome(selection.measures().get(i), specimen.shape()));
    return values;
  }

  private Object outcome(GuardedIndex measure, Shape shape) {
    try {
      return measuring.apply(measure, shape);
    } catch (UndefinedException | RefusedException | PluginFault e) {
      return e;
    }
  }

  @Override
  public void accept(
      PipelineTree specimen, Values values, FileNotices notes, ResultStream<TreeValues> out) {
    if (!specimen.isRooted()) {
      notes.add("values depend on the root, and " + specimen.whyUnrooted(), false);
    }
    for (int i = 0; i < values.outcomes.length; i++) {
      if (values.outcomes[i] instanceof RuntimeException failure) {
        GuardedIndex measure = selection.measures().get(i);
        notes.add(IndexSelection.describe(measure, failure), selection.isError(measure, failure));
      } else if (measuring instanceof Scaling scaling) {
        scaling.caveat(selection.measures().get(i), specimen.shape().leaves()).ifPresent(out::warn);
      }
    }
    out.add(values);
  }
}
