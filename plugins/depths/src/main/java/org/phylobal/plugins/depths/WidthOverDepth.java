package org.phylobal.plugins.depths;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** How squat the tree is. */
@Extension
public final class WidthOverDepth implements WholeTreeIndex {
  @Override
  public String id() {
    return "width-over-depth";
  }

  @Override
  public List<String> aliases() {
    return List.of("mWovermD", "mw_over_md");
  }

  @Override
  public String name() {
    return "Maximum width over maximum depth";
  }

  @Override
  public Direction direction() {
    return Direction.BALANCE;
  }

  @Override
  public String definition() {
    return "The maximum width divided by the maximum depth.";
  }

  @Override
  public String citation() {
    return "Colijn C, Gardy J (2014). Phylogenetic tree shapes resolve disease transmission"
        + " patterns. Evolution, Medicine, and Public Health 2014:96-108."
        + " doi:10.1093/emph/eou018";
  }

  @Override
  public Number value(Shape shape) {
    Depths.requireTwoLeaves(shape);
    int[] widths = Depths.widths(shape);
    return Rational.of(Depths.max(widths), widths.length - 1);
  }
}
