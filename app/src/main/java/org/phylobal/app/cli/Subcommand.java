package org.phylobal.app.cli;

import java.util.BitSet;
import java.util.List;
import org.phylobal.app.output.Failure;
import org.phylobal.app.report.Drawing;

/** A command. Guice builds it, picocli fills in its options, and {@link Commands} names it. */
interface Subcommand {
  void run();

  /** Returns the files that it reads, which it must not overwrite. */
  default List<String> inputs() {
    return List.of();
  }

  /** Draws some of the rows that it would give, by their places from 0. */
  default List<Drawing> draw(BitSet rows) {
    throw Failure.usage("this kind of result has no plot");
  }
}
