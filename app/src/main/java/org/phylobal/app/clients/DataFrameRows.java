package org.phylobal.app.clients;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.spi.Rational;

/** A table by its columns, each with a type that the call alone decides. */
final class DataFrameRows<T> implements Rows<T> {
  private final List<Column<T>> columns;
  private final boolean exact;
  private final Language language;
  private final List<@Nullable Object[]> rows = new ArrayList<>();

  /** What a client makes of a column. */
  private enum Type {
    TEXT,
    FLAG,
    COUNT,
    REAL,
    /** Whole numbers and fractions as text, among decimals where no fraction is known. */
    EXACT
  }

  DataFrameRows(List<Column<T>> columns, boolean exact, Language language) {
    this.columns = columns;
    this.exact = exact;
    this.language = language;
  }

  @Override
  public void add(T result) {
    @Nullable Object[] row = new Object[columns.size()];
    for (int i = 0; i < row.length; i++) {
      Object cell = Cells.unmarked(columns.get(i).of(result));
      row[i] = cell == null ? null : plain(cell, type(columns.get(i)));
    }
    rows.add(row);
  }

  private Type type(Column<T> column) {
    return switch (column.type()) {
      case TEXT -> Type.TEXT;
      case FLAG -> Type.FLAG;
      case COUNT -> Type.COUNT;
      case REAL -> Type.REAL;
      case NUMBER -> exact ? Type.EXACT : Type.REAL;
      case RANK -> Type.EXACT;
    };
  }

  /** A column of R holds one type, so there the decimals among fractions are text too. */
  private Object plain(Object cell, Type type) {
    return switch (type) {
      case TEXT -> Cells.full(cell);
      case FLAG -> cell;
      case COUNT -> ((Number) cell).longValue();
      case REAL -> ((Number) cell).doubleValue();
      case EXACT ->
          language == Language.R || cell instanceof Rational
              ? Cells.full(cell)
              : (Object) ((Number) cell).doubleValue();
    };
  }

  /** Writes the columns. An infinity is the string "Infinity", with its sign. */
  void write(JsonGenerator json) throws IOException {
    json.writeStartArray();
    for (int i = 0; i < columns.size(); i++) {
      json.writeStartObject();
      json.writeStringField("name", columns.get(i).name());
      json.writeStringField("type", type(columns.get(i)).name().toLowerCase(Locale.ROOT));
      json.writeArrayFieldStart("cells");
      for (@Nullable Object[] row : rows) {
        json.writeObject(row[i]);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
