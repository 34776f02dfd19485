package org.phylobal.app.output;

import java.util.List;

/** Takes a command's table in place of the formats, for a caller that wants values and no text. */
public interface TableSink {
  /**
   * Starts a table.
   *
   * @param exact whether exact numbers were asked for
   */
  <T> Rows<T> open(List<Column<T>> columns, boolean exact);
}
