package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** The number of uneven splits. */
@Extension
public final class Rogers extends Described implements IntegerIndex {
  public Rogers() {
    super(
        About.of("rogers", "Rogers's J", Direction.IMBALANCE)
            .withAliases("rogersI", "rogers-j")
            .withDefinition(
                "The number of internal nodes whose two subtrees differ in size. Toll: a != b.")
            .withCitation(
                "Rogers JS (1996). Central moments and probability distributions of three measures"
                    + " of phylogenetic tree imbalance. Systematic Biology 45:99-110."
                    + " doi:10.1093/sysbio/45.1.99"));
  }

  @Override
  public long toll(long a, long b) {
    return a == b ? 0 : 1;
  }
}
