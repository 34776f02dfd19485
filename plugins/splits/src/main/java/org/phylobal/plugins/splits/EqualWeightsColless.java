package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Rescaling;

/** Colless with every node on the same scale. */
@Extension
public final class EqualWeightsColless extends Described implements RealIndex {
  public EqualWeightsColless() {
    super(
        About.of("equal-weights-colless", "Equal-weights Colless index", Direction.IMBALANCE)
            .withAliases("ewCollessI", "ew_colless", "I2")
            .withDefinition(
                "Toll: |a - b|/max(a + b - 2, 1). The total is divided by n - 2; 0 for n" + " < 3.")
            .withCitation(
                "Mooers AO, Heard SB (1997). Inferring evolutionary process from phylogenetic tree"
                    + " shape. The Quarterly Review of Biology 72:31-54. doi:10.1086/419657"));
  }

  @Override
  public double toll(long a, long b) {
    return a + b > 2 ? (double) Math.abs(a - b) / (double) (a + b - 2) : 0;
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("0", "1/(n - 2)").zeroBelow(3);
  }
}
