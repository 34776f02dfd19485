package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Balanced subtrees of four leaves. */
@Extension
public final class DoubleCherries extends Described implements IntegerIndex {
  public DoubleCherries() {
    super(
        About.of("double-cherries", "Number of double cherries", Direction.NEITHER)
            .withDefinition("The number of subtrees made of two cherries. Toll: (a == 2)*(b == 2).")
            .withCitation(Sources.CHINDELEVITCH));
  }

  @Override
  public long toll(long a, long b) {
    return a == 2 && b == 2 ? 1 : 0;
  }
}
