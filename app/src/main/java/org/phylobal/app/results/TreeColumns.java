package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phylobal.api.Origin;
import org.phylobal.app.output.Column;

/** The columns that say which tree a row is about. */
public final class TreeColumns {
  private static final List<Column<Origin>> OWN =
      List.of(
          Column.text("file", Origin::file).context("-"),
          Column.<Origin>count("tree", tree -> positive(tree.number())).context(),
          Column.text("name", Origin::name).context(),
          Column.<Origin>count("resolution", tree -> positive(tree.resolution())).context(),
          Column.<Origin>count("leaves", tree -> positive(tree.leaves())).context(),
          Column.source(Origin::source));

  private TreeColumns() {}

  /**
   * Returns them, and then some others.
   *
   * @param resolved whether trees are resolved at random
   */
  public static <T> List<Column<T>> before(
      Function<T, Origin> origin, boolean resolved, List<Column<T>> others) {
    List<Column<T>> columns = new ArrayList<>();
    for (Column<Origin> column : OWN) {
      if (resolved || !column.name().equals("resolution")) {
        columns.add(column.through(origin));
      }
    }
    columns.addAll(others);
    return columns;
  }

  private static Optional<Long> positive(long number) {
    return number > 0 ? Optional.of(number) : Optional.empty();
  }
}
