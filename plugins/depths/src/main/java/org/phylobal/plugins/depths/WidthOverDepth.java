package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** How squat the tree is. */
@Extension
public final class WidthOverDepth extends Described implements WholeTreeIndex {
  public WidthOverDepth() {
    super(
        About.of("width-over-depth", "Maximum width over maximum depth", Direction.BALANCE)
            .withAliases("mWovermD", "mw_over_md")
            .withDefinition("The maximum width divided by the maximum depth.")
            .withCitation(
                "Colijn C, Gardy J (2014). Phylogenetic tree shapes resolve disease transmission"
                    + " patterns. Evolution, Medicine, and Public Health 2014:96-108."
                    + " doi:10.1093/emph/eou018"));
  }

  @Override
  public Number value(Shape shape) {
    Depths.requireTwoLeaves(shape);
    int[] widths = Depths.widths(shape);
    return Rational.of(Depths.max(widths), widths.length - 1);
  }
}
