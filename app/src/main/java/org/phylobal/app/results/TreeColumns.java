package org.phylobal.app.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phylobal.api.Origin;
import org.phylobal.app.output.Column;

/** The columns that say which tree a row is about. */
public final class TreeColumns {
  private TreeColumns() {}

  /**
   * Returns them, and then some others.
   *
   * @param resolved whether trees are resolved at random
   */
  public static <T> List<Column<T>> before(
      Function<T, Origin> origin, boolean resolved, List<Column<T>> others) {
    Stream<Column<Origin>> own =
        Stream.of(
            Column.text("file", Origin::file),
            Column.count("tree", tree -> positive(tree.number())),
            Column.text("name", Origin::name),
            Column.count("resolution", tree -> positive(tree.resolution())),
            Column.count("leaves", tree -> positive(tree.leaves())));
    return Stream.concat(
            own.filter(column -> resolved || !column.name().equals("resolution"))
                .map(column -> column.context().through(origin)),
            others.stream())
        .toList();
  }

  private static Optional<Long> positive(long number) {
    return number > 0 ? Optional.of(number) : Optional.empty();
  }
}
