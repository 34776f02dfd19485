package org.phylobal.app.options;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Input;
import org.phylobal.api.Origin;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.app.runtime.LibrarySession;
import picocli.CommandLine.Option;

/** The options that give a row for each part of a tree. */
@HelpSection(HelpSection.Heading.PARTS)
public final class PartOptions {
  @Option(
      names = "--each-clade",
      paramLabel = "MIN",
      description = "A row for every clade of at least MIN leaves.")
  @Nullable Integer fewest;

  @Takes(Takes.Kind.TABLE)
  @Option(
      names = "--each-group",
      paramLabel = "TABLE",
      description =
          "A row for the tree that each group spans. The table has a leaf and its group in each"
              + " row.")
  @Nullable String groups;

  /** Returns these files and those that it reads. */
  public List<String> files(List<String> others) {
    return Stream.concat(others.stream(), Stream.ofNullable(groups)).toList();
  }

  public Input apply(Input whole, LibrarySession session) {
    Input input = fewest == null ? whole : whole.eachClade(fewest);
    return groups == null ? input : input.eachGroup(session.table(groups));
  }

  /** Returns some columns, and then those that say which part a row is about. */
  public <T> List<Column<T>> after(List<Column<T>> others, Function<T, Origin> origin) {
    List<Column<Origin>> own = new ArrayList<>();
    if (fewest != null) {
      own.addAll(
          List.of(
              Column.text("node", Origin::node).optional(),
              Column.count("node_number", Origin::nodeNumber),
              Column.text("clade", Origin::clade).optional()));
    }
    if (groups != null) {
      own.add(Column.text("group", Origin::group));
    }
    return Stream.concat(others.stream(), own.stream().map(column -> column.through(origin)))
        .toList();
  }

  /** Adds what a reader of the rows must know. */
  public void remark(Rows<?> rows) {
    if (fewest != null) {
      rows.remark(
          () ->
              "Clades that are nested are not independent, so their rows are not separate"
                  + " evidence.");
    }
  }

  public boolean isGiven() {
    return fewest != null || groups != null;
  }
}
