package org.phylobal.plugins.subtrees;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Subtrees of three leaves. */
@Extension
public final class Pitchforks extends Described implements IntegerIndex {
  public Pitchforks() {
    super(
        About.of("pitchforks", "Number of pitchforks", Direction.NEITHER)
            .withDefinition("The number of subtrees with three leaves. Toll: a + b == 3.")
            .withCitation(
                "Rosenberg NA (2006). The mean and variance of the numbers of r-pronged nodes and"
                    + " r-caterpillars in Yule-generated genealogical trees. Annals of"
                    + " Combinatorics 10:129-146. doi:10.1007/s00026-006-0278-6"));
  }

  @Override
  public long toll(long a, long b) {
    return a + b == 3 ? 1 : 0;
  }
}
