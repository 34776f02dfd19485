package org.phylobal.plugins.colless;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** C, with the toll |a − b|. Its formulas are in colless.forms. */
@Extension
public final class Colless extends Described implements IntegerIndex {
  public Colless() {
    super(
        About.of("colless", "Colless index", Direction.IMBALANCE)
            .withAliases("collessI")
            .withDefinition(
                "The sum, over internal nodes, of the difference between the numbers of leaves of"
                    + " the two subtrees. Toll: |a - b|.")
            .withCitation(
                "Colless DH (1982). Review of Phylogenetics: the theory and practice of"
                    + " phylogenetic systematics. Systematic Zoology 31:100-104."
                    + " doi:10.2307/2413420"));
  }

  @Override
  public long toll(long a, long b) {
    return Math.abs(a - b);
  }
}
