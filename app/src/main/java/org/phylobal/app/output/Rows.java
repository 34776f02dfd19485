package org.phylobal.app.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes rows of results in one format. {@link Cells} says what a cell may be. */
public interface Rows {
  /** Writes one row, with a cell for each column. */
  void add(List<@Nullable Object> cells);

  /** Adds a sentence for people, which the machine formats leave out. */
  default void remark(String sentence) {}

  /** Writes whatever is still held. */
  default void finish() {}

  /** Returns cells as a list that may hold nulls and be added to. */
  static List<@Nullable Object> cells(@Nullable Object... cells) {
    return new ArrayList<>(Arrays.asList(cells));
  }
}
