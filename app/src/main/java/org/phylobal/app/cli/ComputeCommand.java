package org.phylobal.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.app.results.ResultRows;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Workers;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Compute index values, one row for each tree.",
    footer = "%nExample:%n  phylobal compute -i all trees.nex")
final class ComputeCommand extends TreeCommand {
  private static final int SHARED_FROM = 100_000;
  @Mixin IndexOption indices;
  @Mixin ModelOptions model;
  @Mixin FormatOption format;

  @Option(names = "--exact", description = "Print fractions.")
  boolean exact;

  @Override
  void run() {
    List<Measure> measures = indices.chosen(this);
    TreeFeed.Plan plan = plan(model.chosen(this), model.seed, false);
    Rows rows =
        rows(
            format,
            ResultRows.about(
                resolves(), measures.stream().map(measure -> Column.shown(measure.id())).toList()),
            exact);
    Workers alone = new Workers(1);
    feed.run(
        plan,
        (specimen, notes) -> {
          Shape shape = specimen.tree().shape();
          if (specimen.tree().rootedness() == Rootedness.UNROOTED) {
            notes.add("values depend on the root, and " + specimen.obstacle(), false);
          }
          @Nullable Object[] values = new Object[measures.size()];
          (shape.leaves() < SHARED_FROM ? alone : workers())
              .forEach(values.length, i -> values[i] = valueOrFailure(measures.get(i), shape));
          for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof RuntimeException failure) {
              notes.add(
                  IndexOption.describe(measures.get(i), failure),
                  indices.isError(measures.get(i), failure));
              values[i] = null;
            }
          }
          rows.add(ResultRows.about(resolves(), specimen, values));
        });
  }

  private static Object valueOrFailure(Measure measure, Shape shape) {
    try {
      return measure.value(shape);
    } catch (UndefinedException | PluginFault e) {
      return e;
    }
  }
}
