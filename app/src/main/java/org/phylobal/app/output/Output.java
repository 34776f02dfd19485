package org.phylobal.app.output;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a command's results go. What it has started is finished however the command ends. */
public final class Output {
  private final Terminal terminal;
  private final Messages messages;
  private @Nullable Path file;
  private List<String> inputs = List.of();
  private @Nullable Destination destination;
  private @Nullable Rows<?> rows;
  private @Nullable TableSink tables;

  @Inject
  Output(Terminal terminal, Messages messages) {
    this.terminal = terminal;
    this.messages = messages;
  }

  /**
   * Starts a command.
   *
   * @param chosen the file to write, if any
   * @param read the files that it must not be
   */
  public void begin(@Nullable Path chosen, List<String> read) {
    file = chosen;
    inputs = read;
    destination = null;
    rows = null;
  }

  /** Sends every later table to a caller. */
  public void divert(TableSink taker) {
    tables = taker;
  }

  public boolean isFile() {
    return file != null;
  }

  public Destination destination() {
    if (destination == null) {
      destination = Destination.open(file, inputs, terminal, messages);
    }
    return destination;
  }

  /** Returns the format asked for, or else the one that suits the destination. */
  public OutputFormat format(Optional<OutputFormat> asked) {
    if (asked.isEmpty() && file != null && file.toString().matches("(?i).*\\.(csv|json)")) {
      messages.warn(file + " is written as TSV; --format chooses another format");
    }
    boolean watched = destination().isOnTerminal();
    return asked.orElse(watched ? OutputFormat.TABLE : OutputFormat.TSV);
  }

  /**
   * Starts a table.
   *
   * @param exact whether exact numbers were asked for
   */
  public <T> Rows<T> table(Optional<OutputFormat> asked, List<Column<T>> columns, boolean exact) {
    List<Column<T>> plain = new ArrayList<>(columns);
    plain.removeIf(column -> column.role() == Column.Role.SOURCE);
    List<Column<T>> all = new ArrayList<>(plain);
    for (Column<T> column : columns) {
      if (column.role() == Column.Role.SOURCE) {
        all.add(column);
      }
    }
    return start(
        new NamingRows<>(
            tables == null
                ? format(asked).open(destination(), plain, exact)
                : tables.open(all, exact),
            messages));
  }

  /** Starts rows in a form of the command's own. */
  public <T> Rows<T> start(Rows<T> started) {
    rows = started;
    return started;
  }

  /** Writes what is held, and puts the file in place. */
  public void finish() {
    try (Destination open = destination) {
      if (rows != null) {
        rows.finish();
      }
      if (open != null) {
        open.finish();
      }
    }
  }

  /** Names the options that remarks mark. */
  private record NamingRows<T>(Rows<T> rows, Messages messages) implements Rows<T> {
    @Override
    public void add(T result) {
      rows.add(result);
    }

    @Override
    public void remark(Supplier<String> sentence) {
      rows.remark(() -> messages.named(sentence.get()));
    }

    @Override
    public void conclude(Supplier<String> sentence) {
      rows.conclude(() -> messages.named(sentence.get()));
    }

    @Override
    public void finish() {
      rows.finish();
    }
  }
}
