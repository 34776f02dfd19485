package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import org.phylobal.api.Results;
import org.phylobal.app.host.Engine;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Output;
import org.phylobal.app.output.Rows;

/** What a command works with: the library, the output, and the messages to the user. */
record Desk(Engine engine, Output output, Messages messages) {
  @Inject
  Desk {}

  /** Writes results as a table, and returns it. Takes whether exact numbers were asked for. */
  <T> Rows<T> write(
      Results<T> results, List<Column<T>> columns, FormatOption format, boolean exact) {
    Rows<T> rows = output.table(format.asked(), columns, exact);
    each(results, rows::add);
    return rows;
  }

  /** Goes through results, with their notices told to the user. */
  <T> void each(Results<T> results, Consumer<? super T> action) {
    try (Results<T> followed = engine.follow(results)) {
      followed.forEach(action);
    }
  }
}
