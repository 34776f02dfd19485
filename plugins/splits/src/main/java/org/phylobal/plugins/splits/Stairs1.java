package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rescaling;

/** The share of uneven splits. */
@Extension
public final class Stairs1 extends Described implements IntegerIndex {
  public Stairs1() {
    super(
        About.of("stairs1", "Staircase-ness 1", Direction.IMBALANCE)
            .withAliases("stairs")
            .withDefinition("Rogers's J divided by n - 1; 0 for one leaf.")
            .withCitation(
                "Norström MM, Prosperi MCF, Gray RR, Karlsson AC, Salemi M (2012). PhyloTempo: a"
                    + " set of R scripts for assessing and visualizing temporal clustering in"
                    + " genealogies inferred from serially sampled viral sequences. Evolutionary"
                    + " Bioinformatics 8:261-269. doi:10.4137/EBO.S9738"));
  }

  @Override
  public long toll(long a, long b) {
    return a == b ? 0 : 1;
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("0", "1/(n - 1)").zeroBelow(2).withBase("rogers");
  }
}
