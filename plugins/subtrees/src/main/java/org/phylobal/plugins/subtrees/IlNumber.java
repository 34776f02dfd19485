package org.phylobal.plugins.subtrees;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Nodes with one internal child and one leaf. */
@Extension
public final class IlNumber extends Described implements IntegerIndex {
  public IlNumber() {
    super(
        About.of("il-number", "IL number", Direction.NEITHER)
            .withDefinition(
                "The number of nodes with exactly one child that is a leaf. Toll: (a > 1)*(b =="
                    + " 1).")
            .withCitation(
                "Colijn C, Gardy J (2014). Phylogenetic tree shapes resolve disease transmission"
                    + " patterns. Evolution, Medicine, and Public Health 2014:96-108."
                    + " doi:10.1093/emph/eou018"));
  }

  @Override
  public long toll(long a, long b) {
    return (a == 1) != (b == 1) ? 1 : 0;
  }
}
