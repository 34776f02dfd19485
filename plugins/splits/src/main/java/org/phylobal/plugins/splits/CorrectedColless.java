package org.phylobal.plugins.splits;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rescaling;

/** Colless as a share of its value on the comb. */
@Extension
public final class CorrectedColless implements IntegerIndex {
  @Override
  public String id() {
    return "corrected-colless";
  }

  @Override
  public List<String> aliases() {
    return List.of("colless_corr");
  }

  @Override
  public String name() {
    return "Corrected Colless index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The Colless index times 2/((n-1)(n-2)); 0 for n < 3.";
  }

  @Override
  public String citation() {
    return "Heard SB (1992). Patterns in tree balance among cladistic, phenetic, and randomly"
        + " generated phylogenetic trees. Evolution 46:1818-1826."
        + " doi:10.1111/j.1558-5646.1992.tb01171.x";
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
