package org.phylobal.app.cli;

import java.util.List;

/** A command. Guice builds it, picocli fills in its options, and {@link Commands} names it. */
interface Subcommand {
  void run();

  /** Returns the files that it reads, which it must not overwrite. */
  default List<String> inputs() {
    return List.of();
  }
}
