package org.phylobal.app.output;

import java.util.List;
import java.util.Locale;

/** The formats of results. */
public enum OutputFormat {
  TABLE,
  TSV,
  CSV,
  JSON;

  /**
   * Starts writing rows.
   *
   * @param exact whether exact numbers were asked for
   */
  <T> Rows<T> open(Destination out, List<Column<T>> columns, boolean exact) {
    return switch (this) {
      case TABLE -> new TableRows<>(out, columns, exact);
      case TSV -> new DelimitedRows<>(out, columns, '\t');
      case CSV -> new DelimitedRows<>(out, columns, ',');
      case JSON -> new JsonRows<>(out, columns);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
