package org.phylobal.app.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Probability;

/**
 * An aligned table for people. It is laid out a page at a time, so memory does not grow with its
 * length.
 */
final class TableRows implements Rows {
  private static final int PAGE = 2000;
  private static final int TEXT_WIDTH = 92;
  private static final int MOST_FOOTNOTES = 12;
  private final Destination out;
  private final List<Column> columns;
  private final boolean exact;
  private final List<String[]> page = new ArrayList<>();
  private final boolean[] numeric;
  private final Set<String> footnotes = new LinkedHashSet<>();
  private final List<String> remarks = new ArrayList<>();

  TableRows(Destination out, List<Column> columns, boolean exact) {
    this.out = out;
    this.columns = columns;
    this.exact = exact;
    this.numeric = new boolean[columns.size()];
  }

  @Override
  public void add(List<@Nullable Object> cells) {
    if (page.size() == PAGE) {
      writePage();
      out.write("\n");
    }
    String[] row = new String[cells.size()];
    for (int i = 0; i < row.length; i++) {
      Object cell = cells.get(i);
      Column column = columns.get(i);
      row[i] =
          column.role() == Column.Role.HIDDEN ? "" : Cells.rounded(cell, column.digits(), exact);
      numeric[i] |=
          cell instanceof Number || cell instanceof Probability || cell instanceof Cells.Bound;
      if (column.role() == Column.Role.FOOTNOTE
          && !row[i].equals(Cells.MISSING)
          && footnotes.size() < MOST_FOOTNOTES) {
        footnotes.add("Note: " + row[i] + ".");
      }
    }
    page.add(row);
  }

  @Override
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  @Override
  public void finish() {
    if (page.isEmpty()) {
      return;
    }
    writePage();
    out.write(footnotes.isEmpty() && remarks.isEmpty() ? "" : "\n");
    Stream.concat(remarks.stream(), footnotes.stream())
        .forEach(sentence -> out.write(Texts.wrap(sentence, TEXT_WIDTH)));
  }

  private void writePage() {
    StringJoiner heading = new StringJoiner(", ", "", "\n\n").setEmptyValue("");
    int[] widths = new int[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      Column column = columns.get(i);
      Set<String> distinct = new HashSet<>();
      for (String[] row : page) {
        distinct.add(row[i]);
      }
      boolean empty = distinct.equals(Set.of(Cells.MISSING));
      boolean shown =
          switch (column.role()) {
            case SHOWN -> true;
            case OPTIONAL -> !empty;
            case CONTEXT -> distinct.size() > 1;
            case FOOTNOTE, HIDDEN -> false;
          };
      if (column.role() == Column.Role.CONTEXT && !shown && !empty) {
        heading.add(column.name() + " " + page.get(0)[i]);
      }
      for (String text : shown ? distinct : Set.<String>of()) {
        widths[i] = Math.max(widths[i], Math.max(width(text), column.name().length()));
      }
    }
    out.write(heading.toString());
    writeLine(columns.stream().map(Column::name).toArray(String[]::new), widths);
    page.forEach(row -> writeLine(row, widths));
    page.clear();
  }

  private void writeLine(String[] cells, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      if (widths[i] > 0) {
        String padding = " ".repeat(widths[i] - width(cells[i]));
        line.append(numeric[i] ? padding + cells[i] : cells[i] + padding).append("  ");
      }
    }
    out.write(line.toString().stripTrailing() + "\n");
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
