package org.phylobal.plugins.splits;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Rescaling;

/** Colless with every node on the same scale. */
@Extension
public final class EqualWeightsColless implements RealIndex {
  @Override
  public String id() {
    return "equal-weights-colless";
  }

  @Override
  public List<String> aliases() {
    return List.of("ewCollessI", "ew_colless", "I2");
  }

  @Override
  public String name() {
    return "Equal-weights Colless index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "Toll: |a - b|/(a + b - 2) where a + b > 2. The total is divided by n - 2; 0 for n < 3.";
  }

  @Override
  public String citation() {
    return "Mooers AO, Heard SB (1997). Inferring evolutionary process from phylogenetic tree"
        + " shape. The Quarterly Review of Biology 72:31-54. doi:10.1086/419657";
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
