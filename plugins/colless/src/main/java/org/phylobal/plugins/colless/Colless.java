package org.phylobal.plugins.colless;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** C, with the toll |a − b|. Its formulas are in colless.forms. */
@Extension
public final class Colless implements IntegerIndex {
  @Override
  public String id() {
    return "colless";
  }

  @Override
  public List<String> aliases() {
    return List.of("collessI");
  }

  @Override
  public String name() {
    return "Colless index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum, over internal nodes, of the difference between the numbers of leaves of the"
        + " two subtrees. Toll: |a - b|.";
  }

  @Override
  public String citation() {
    return "Colless DH (1982). Review of Phylogenetics: the theory and practice of phylogenetic"
        + " systematics. Systematic Zoology 31:100-104. doi:10.2307/2413420";
  }

  @Override
  public long toll(long a, long b) {
    return Math.abs(a - b);
  }
}
