package org.phylobal.plugins.splits;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Colless with squares. */
@Extension
public final class QuadraticColless extends Described implements IntegerIndex {
  public QuadraticColless() {
    super(
        About.of("quadratic-colless", "Quadratic Colless index", Direction.IMBALANCE)
            .withAliases("colless_quad")
            .withDefinition("Toll: (a - b)^2.")
            .withCitation(
                "Bartoszek K, Coronado TM, Mir A, Rosselló F (2021). Squaring within the Colless"
                    + " index yields a better balance index. Mathematical Biosciences 331:108503."
                    + " doi:10.1016/j.mbs.2020.108503"));
  }

  @Override
  public long toll(long a, long b) {
    return (a - b) * (a - b);
  }
}
