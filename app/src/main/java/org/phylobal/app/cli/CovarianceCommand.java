package org.phylobal.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.law.Moment;
import org.phylobal.internal.predict.Prediction;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.spi.Rational;
import picocli.CommandLine.Command;

@Command(
    description = "Give the covariance of each pair of indices under a null model.",
    footer = "%nExample:%n  phylobal covariance -n 100 -i sackin,colless")
final class CovarianceCommand extends SizesCommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.of("model", Column.Role.CONTEXT),
          Column.shown("index"),
          Column.shown("other"),
          Column.shown("leaves"),
          Column.shown("covariance", 13),
          Column.shown("correlation"),
          Column.shown("method"),
          Column.of("covariance_se", Column.Role.OPTIONAL));

  @Override
  void run() {
    List<Long> leaves = sizes();
    Predictions laws = options.laws(this, LawOptions.FOR_MOMENTS, List.of());
    List<Measure> measures = laws.measures();
    Rows rows = rows(format, COLUMNS, options.exact);
    for (int i = 0; i < measures.size(); i++) {
      Measure one = measures.get(i);
      for (Measure other :
          measures.size() == 1 ? measures : measures.subList(i + 1, measures.size())) {
        Sizes.largestFirst(leaves, size -> row(laws, one, other, size)).forEach(rows::add);
      }
    }
  }

  private List<@Nullable Object> row(Predictions laws, Measure one, Measure other, long size) {
    Prediction sized = laws.at(size);
    // An index that has no moments at this size is named itself, whichever of the pair it is.
    boolean defined =
        Stream.of(one, other)
            .allMatch(
                measure ->
                    options
                        .attempt(this, measure, () -> sized.requireDefined(measure))
                        .isPresent());
    Optional<List<@Nullable Object>> cells =
        !defined
            ? Optional.empty()
            : options.attempt(
                this,
                one,
                () -> {
                  Moment covariance = sized.covariance(one, other);
                  options.noteInexact(
                      this,
                      "the covariance of " + one.id() + " and " + other.id(),
                      covariance.value() instanceof Rational);
                  return Rows.cells(
                      covariance.value(),
                      sized.correlation(one, other, covariance),
                      covariance.method(),
                      covariance.standardError());
                });
    List<@Nullable Object> row = Rows.cells(laws.model().label(), one.id(), other.id(), size);
    row.addAll(cells.orElse(Rows.cells(null, null, null, null)));
    return row;
  }
}
