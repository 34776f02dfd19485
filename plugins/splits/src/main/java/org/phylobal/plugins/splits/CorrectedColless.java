package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rescaling;

/** Colless as a share of its value on the comb. */
@Extension
public final class CorrectedColless extends Described implements IntegerIndex {
  public CorrectedColless() {
    super(
        About.of("corrected-colless", "Corrected Colless index", Direction.IMBALANCE)
            .withAliases("colless_corr")
            .withDefinition("The Colless index times 2/((n-1)(n-2)); 0 for n < 3.")
            .withCitation(
                "Heard SB (1992). Patterns in tree balance among cladistic, phenetic, and randomly"
                    + " generated phylogenetic trees. Evolution 46:1818-1826."
                    + " doi:10.1111/j.1558-5646.1992.tb01171.x"));
  }

  @Override
  public long toll(long a, long b) {
    return Math.abs(a - b);
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("0", "2/((n - 1)*(n - 2))").zeroBelow(3).withBase("colless");
  }
}
