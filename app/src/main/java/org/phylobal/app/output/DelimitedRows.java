package org.phylobal.app.output;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * TSV and CSV, a line for each row. Text with a quote or the delimiter is quoted as in RFC 4180.
 */
final class DelimitedRows<T> implements Rows<T> {
  private final Destination out;
  private final List<Column<T>> columns;
  private final char delimiter;
  private final StringBuilder line = new StringBuilder();

  DelimitedRows(Destination out, List<Column<T>> columns, char delimiter) {
    this.out = out;
    this.columns = columns;
    this.delimiter = delimiter;
    write(Column::name);
  }

  @Override
  public void add(T result) {
    write(column -> column.of(result));
  }

  private void write(Function<Column<T>, @Nullable Object> cells) {
    line.setLength(0);
    for (Column<T> column : columns) {
      line.append(field(cells.apply(column))).append(delimiter);
    }
    line.setCharAt(line.length() - 1, '\n');
    out.write(line);
  }

  private String field(@Nullable Object cell) {
    String text = Cells.full(cell);
    if (cell instanceof String) {
      return quoted(SafeText.inert(SafeText.printable(text)));
    }
    return cell instanceof Cells.Verbatim ? quoted(text) : text;
  }

  private String quoted(String text) {
    // Spreadsheets in many countries split CSV at semicolons.
    boolean needed =
        text.indexOf('"') >= 0
            || (delimiter == ',' && (text.indexOf(',') >= 0 || text.indexOf(';') >= 0));
    return needed ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
