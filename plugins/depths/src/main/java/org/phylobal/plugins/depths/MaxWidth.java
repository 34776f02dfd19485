package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The fullest level of the tree. */
@Extension
public final class MaxWidth extends Described implements WholeTreeIndex {
  public MaxWidth() {
    super(
        About.of("max-width", "Maximum width", Direction.BALANCE)
            .withDefinition("The greatest number of nodes at one depth.")
            .withCitation(
                "Colijn C, Gardy J (2014). Phylogenetic tree shapes resolve disease transmission"
                    + " patterns. Evolution, Medicine, and Public Health 2014:96-108."
                    + " doi:10.1093/emph/eou018"));
  }

  @Override
  public Number value(Shape shape) {
    return Depths.max(Depths.widths(shape));
  }
}
