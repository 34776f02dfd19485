package org.phylobal;

import java.util.Collection;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Library;
import org.phylobal.spi.Index;

/** A test that goes through the public API, with a library of its own. */
public abstract class WithLibrary {
  protected final Library library = Phylobal.open();

  /** Returns an analysis by some of the {@link Fixtures#TOLLS}. */
  protected final Analysis by(String... tolls) {
    return library
        .analysis()
        .threads(2)
        .index(Stream.of(tolls).map(toll -> Fixtures.measure(toll).index()).toArray(Index[]::new));
  }

  protected final Input trees(Collection<Clade> shapes) {
    return library.shapes(shapes.stream().map(Clade::shape).toList());
  }

  @AfterEach
  final void closeLibrary() {
    library.close();
  }
}
