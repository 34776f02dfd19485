package org.phylobal.plugins.subtrees;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rescaling;

/** The leaves that are in no cherry. */
@Extension
public final class ModifiedCherries extends Described implements IntegerIndex {
  public ModifiedCherries() {
    super(
        About.of("modified-cherries", "Modified cherry index", Direction.NEITHER)
            .withAliases("mCherryI")
            .withDefinition("n minus twice the number of cherries.")
            .withCitation(
                "Kersting SJ, Fischer M (2021). Measuring tree balance using symmetry nodes: a new"
                    + " balance index and its extremal properties. Mathematical Biosciences"
                    + " 341:108690. doi:10.1016/j.mbs.2021.108690"));
  }

  @Override
  public long toll(long a, long b) {
    return a + b == 2 ? 1 : 0;
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("n", "-2").withBase("cherries");
  }
}
