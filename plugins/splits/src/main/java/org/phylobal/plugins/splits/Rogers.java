package org.phylobal.plugins.splits;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** The number of uneven splits. */
@Extension
public final class Rogers implements IntegerIndex {
  @Override
  public String id() {
    return "rogers";
  }

  @Override
  public List<String> aliases() {
    return List.of("rogersI", "rogers-j");
  }

  @Override
  public String name() {
    return "Rogers's J";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The number of internal nodes whose two subtrees differ in size. Toll: 1 if a and b"
        + " differ.";
  }

  @Override
  public String citation() {
    return "Rogers JS (1996). Central moments and probability distributions of three measures of"
        + " phylogenetic tree imbalance. Systematic Biology 45:99-110."
        + " doi:10.1093/sysbio/45.1.99";
  }

  @Override
  public long toll(long a, long b) {
    return a == b ? 0 : 1;
  }
}
