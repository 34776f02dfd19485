package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.phylobal.api.Results;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Output;
import org.phylobal.app.output.Rows;
import org.phylobal.app.runtime.LibrarySession;

/** What a command works with: the library, the output, and the messages to the user. */
record CommandContext(LibrarySession session, Output output, Messages messages) {
  @Inject
  CommandContext {}

  /**
   * Writes results as a table, and returns it.
   *
   * @param exact whether exact numbers were asked for
   */
  <T> Rows<T> write(
      Results<T> results, List<Column<T>> columns, FormatOption format, boolean exact) {
    Rows<T> rows = output.table(format.asked(), columns, exact);
    each(results, rows::add);
    return rows;
  }

  /** As {@link #write}, and fails at the end unless some result passes a test. */
  <T> Rows<T> writeSome(
      Results<T> results,
      List<Column<T>> columns,
      FormatOption format,
      Predicate<T> useful,
      String failure) {
    Rows<T> rows = output.table(format.asked(), columns, false);
    AtomicBoolean any = new AtomicBoolean();
    each(
        results,
        result -> {
          any.compareAndSet(false, useful.test(result));
          rows.add(result);
        });
    messages.requireSome(any.get(), failure);
    return rows;
  }

  /** Goes through results, with their notices told to the user. */
  <T> void each(Results<T> results, Consumer<? super T> action) {
    try (Results<T> followed = session.follow(results)) {
      followed.forEach(action);
    }
  }

  /** Returns the results at some places, of which there must be one, and computes no later ones. */
  <T> List<T> chosen(Results<T> results, BitSet places) {
    List<T> chosen = new ArrayList<>();
    try (Results<T> all = results.keepGoing()) {
      Iterator<T> each = all.iterator();
      for (int place = 0; place < places.length() && each.hasNext(); place++) {
        T result = each.next();
        if (places.get(place)) {
          chosen.add(result);
        }
      }
    }
    Failure.unless(
        !chosen.isEmpty(), "the trees no longer give these rows, so they cannot be plotted");
    return chosen;
  }
}
