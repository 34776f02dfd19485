package org.phylobal.app.output;

import java.util.List;
import java.util.Locale;

/** The formats of results. */
public enum Format {
  TABLE,
  TSV,
  CSV,
  JSON;

  /** Starts writing rows, with fractions if exact. */
  public Rows open(Destination out, List<Column> columns, boolean exact) {
    return switch (this) {
      case TABLE -> new TableRows(out, columns, exact);
      case TSV -> new DelimitedRows(out, columns, exact, '\t');
      case CSV -> new DelimitedRows(out, columns, exact, ',');
      case JSON -> new JsonRows(out, columns, exact);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
