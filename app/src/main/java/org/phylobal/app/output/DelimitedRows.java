package org.phylobal.app.output;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * TSV and CSV, a line for each row. Text with a quote or the delimiter is quoted as in RFC 4180.
 */
final class DelimitedRows implements Rows {
  private final Destination out;
  private final boolean exact;
  private final char delimiter;
  private final StringBuilder line = new StringBuilder();

  DelimitedRows(Destination out, List<Column> columns, boolean exact, char delimiter) {
    this.out = out;
    this.exact = exact;
    this.delimiter = delimiter;
    add(Rows.cells(columns.stream().map(Column::name).toArray()));
  }

  @Override
  public void add(List<@Nullable Object> cells) {
    line.setLength(0);
    for (Object cell : cells) {
      String text = Cells.full(cell, exact);
      line.append(
              cell instanceof String
                  ? quoted(Texts.inert(Texts.printable(text)))
                  : cell instanceof Cells.Verbatim ? quoted(text) : text)
          .append(delimiter);
    }
    line.setCharAt(line.length() - 1, '\n');
    out.write(line);
  }

  private String quoted(String text) {
    // Spreadsheets in many countries split CSV at semicolons.
    boolean needed =
        text.indexOf('"') >= 0
            || (delimiter == ',' && (text.indexOf(',') >= 0 || text.indexOf(';') >= 0));
    return needed ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
