package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Rescaling;

/** The mean ratio of the smaller side to the larger. */
@Extension
public final class Stairs2 implements RealIndex {
  @Override
  public String id() {
    return "stairs2";
  }

  @Override
  public String name() {
    return "Staircase-ness 2";
  }

  @Override
  public Direction direction() {
    return Direction.BALANCE;
  }

  @Override
  public String definition() {
    return "Toll: min(a,b)/max(a,b). The total is divided by n - 1; 0 for one leaf.";
  }

  @Override
  public String citation() {
    return "Norström MM, Prosperi MCF, Gray RR, Karlsson AC, Salemi M (2012). PhyloTempo: a set of"
        + " R scripts for assessing and visualizing temporal clustering in genealogies"
        + " inferred from serially sampled viral sequences. Evolutionary Bioinformatics"
        + " 8:261-269. doi:10.4137/EBO.S9738";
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
