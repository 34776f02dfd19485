package org.phylobal.plugins.splits;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rescaling;

/** The share of uneven splits. */
@Extension
public final class Stairs1 implements IntegerIndex {
  @Override
  public String id() {
    return "stairs1";
  }

  @Override
  public List<String> aliases() {
    return List.of("stairs");
  }

  @Override
  public String name() {
    return "Staircase-ness 1";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "Rogers's J divided by n - 1; 0 for one leaf.";
  }

  @Override
  public String citation() {
    return "Norström MM, Prosperi MCF, Gray RR, Karlsson AC, Salemi M (2012). PhyloTempo: a set of"
        + " R scripts for assessing and visualizing temporal clustering in genealogies"
        + " inferred from serially sampled viral sequences. Evolutionary Bioinformatics"
        + " 8:261-269. doi:10.4137/EBO.S9738";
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
