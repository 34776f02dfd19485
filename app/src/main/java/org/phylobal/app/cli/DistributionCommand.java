package org.phylobal.app.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.law.Distribution;
import org.phylobal.internal.predict.Prediction;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.spi.Rational;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "Give the null distribution of indices, or its critical values.",
    footer =
        "%nExamples:%n  phylobal distribution -n 12 -i colless --exact%n  phylobal distribution -n"
            + " 500 --quantiles 0.025,0.975")
final class DistributionCommand extends SizesCommand {

  @Option(
      names = "--quantiles",
      split = ",",
      paramLabel = "Q",
      description = "Give only the least values whose cumulative probabilities reach these.")
  List<Double> quantiles = new ArrayList<>();

  private record Computed(
      Measure measure, long leaves, Method method, Stream<Distribution.Point> points) {}

  @Override
  void run() {
    require(quantiles.stream().allMatch(q -> q >= 0 && q <= 1), "--quantiles must lie from 0 to 1");
    List<Long> leaves = sizes();
    Predictions laws = options.laws(this, List.of(), LawOptions.FOR_TAILS);
    format.chosen(this);
    destination();
    List<Computed> all = new ArrayList<>();
    for (Measure measure : laws.measures()) {
      leaves.forEach(
          size ->
              options
                  .attempt(this, measure, () -> compute(laws.at(size), measure, size))
                  .ifPresent(all::add));
    }
    boolean approximate =
        all.stream()
            .anyMatch(law -> law.method() == Method.SIMULATION || law.method() == Method.INVERSION);
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.of("model", Column.Role.CONTEXT),
                Column.shown("index"),
                Column.of("leaves", Column.Role.CONTEXT),
                Column.shown("value"),
                Column.shown("probability"),
                Column.shown("cumulative")));
    if (!quantiles.isEmpty()) {
      columns.add(Column.shown("quantile"));
    }
    if (approximate) {
      columns.addAll(List.of(Column.shown("method"), Column.shown("cumulative_error", 2)));
    }
    Rows rows = rows(format, columns, options.exact);
    for (Computed law : all) {
      Iterator<Double> asked = quantiles.iterator();
      law.points()
          .forEachOrdered(
              point -> {
                options.noteInexact(
                    this,
                    law.measure().id(),
                    point.cumulative().fraction().isPresent() && point.value() instanceof Rational);
                List<@Nullable Object> cells =
                    Rows.cells(
                        laws.model().label(),
                        law.measure().id(),
                        law.leaves(),
                        point.value(),
                        point.probability(),
                        point.cumulative());
                if (asked.hasNext()) {
                  cells.add(asked.next());
                }
                if (approximate) {
                  cells.addAll(List.of(law.method(), point.error()));
                }
                rows.add(cells);
              });
    }
  }

  private Computed compute(Prediction laws, Measure measure, long size) {
    Distribution law = quantiles.isEmpty() ? laws.listed(measure) : laws.distribution(measure);
    return new Computed(
        measure,
        size,
        law.method(),
        quantiles.isEmpty()
            ? law.points()
            : quantiles.stream().map(law::quantile).toList().stream());
  }
}
