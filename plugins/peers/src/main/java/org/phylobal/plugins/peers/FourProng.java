package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Combs of four leaves. */
@Extension
public final class FourProng extends Described implements IntegerIndex {
  public FourProng() {
    super(
        About.of("four-prong", "Number of four-pronged combs", Direction.NEITHER)
            .withDefinition(
                "The number of subtrees that are a comb of four leaves. Toll: (a == 3)*(b == 1).")
            .withCitation(Sources.ROSENBERG));
  }

  @Override
  public long toll(long a, long b) {
    return a + b == 4 && a != b ? 1 : 0;
  }
}
