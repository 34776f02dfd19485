package org.phylobal.app.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.law.Moments;
import org.phylobal.internal.predict.Prediction;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.spi.Rational;
import picocli.CommandLine.Command;

@Command(
    description = "Give the mean and variance of indices under a null model.",
    footer = "%nExample:%n  phylobal moments -n 3..9 --exact")
final class MomentsCommand extends SizesCommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.of("model", Column.Role.CONTEXT),
          Column.shown("index"),
          Column.shown("leaves"),
          Column.shown("mean", 13),
          Column.shown("variance", 13),
          Column.shown("sd"),
          Column.shown("method"),
          Column.of("mean_se", Column.Role.OPTIONAL),
          Column.of("variance_se", Column.Role.OPTIONAL));

  @Override
  void run() {
    List<Long> leaves = sizes();
    Predictions laws = options.laws(this, LawOptions.FOR_MOMENTS, List.of());
    Rows rows = rows(format, COLUMNS, options.exact);
    List<Measure> measures = laws.measures();
    List<List<List<@Nullable Object>>> bySize =
        Sizes.largestFirst(
            leaves,
            size -> {
              Prediction sized = laws.at(size);
              sized.prepareMoments();
              return measures.stream()
                  .map(measure -> row(laws.model(), measure, size, sized))
                  .toList();
            });
    for (int i = 0; i < measures.size(); i++) {
      for (List<List<@Nullable Object>> ofSize : bySize) {
        rows.add(ofSize.get(i));
      }
    }
  }

  private List<@Nullable Object> row(Model model, Measure measure, long size, Prediction laws) {
    Moments moments = options.attempt(this, measure, () -> laws.moments(measure)).orElse(null);
    if (moments == null) {
      return Rows.cells(model.label(), measure.id(), size, null, null, null, null, null, null);
    }
    options.noteInexact(this, measure.id(), moments.variance().value() instanceof Rational);
    // Beside a simulated variance, a mean from a closed form has no error.
    Number meanError =
        moments.method() == Method.SIMULATION
            ? Objects.requireNonNullElse(moments.mean().standardError(), 0.0)
            : null;
    return Rows.cells(
        model.label(),
        measure.id(),
        size,
        moments.mean().value(),
        moments.variance().value(),
        moments.sd(),
        moments.method(),
        meanError,
        moments.variance().standardError());
  }
}
