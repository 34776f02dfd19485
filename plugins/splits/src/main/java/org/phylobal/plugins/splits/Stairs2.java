package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Rescaling;

/** The mean ratio of the smaller side to the larger. */
@Extension
public final class Stairs2 extends Described implements RealIndex {
  public Stairs2() {
    super(
        About.of("stairs2", "Staircase-ness 2", Direction.BALANCE)
            .withDefinition(
                "Toll: min(a,b)/max(a,b). The total is divided by n - 1; 0 for one leaf.")
            .withCitation(
                "Norström MM, Prosperi MCF, Gray RR, Karlsson AC, Salemi M (2012). PhyloTempo: a"
                    + " set of R scripts for assessing and visualizing temporal clustering in"
                    + " genealogies inferred from serially sampled viral sequences. Evolutionary"
                    + " Bioinformatics 8:261-269. doi:10.4137/EBO.S9738"));
  }

  @Override
  public double toll(long a, long b) {
    return (double) Math.min(a, b) / (double) Math.max(a, b);
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("0", "1/(n - 1)").zeroBelow(2);
  }
}
