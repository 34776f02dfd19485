package org.phylobal.plugins.depths;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** The height of the tree. */
@Extension
public final class MaxDepth implements WholeTreeIndex {
  @Override
  public String id() {
    return "max-depth";
  }

  @Override
  public List<String> aliases() {
    return List.of("height");
  }

  @Override
  public String name() {
    return "Maximum depth";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The greatest depth of a leaf.";
  }

  @Override
  public String citation() {
    return "Colijn C, Gardy J (2014). Phylogenetic tree shapes resolve disease transmission"
        + " patterns. Evolution, Medicine, and Public Health 2014:96-108."
        + " doi:10.1093/emph/eou018";
  }

  @Override
  public Number value(Shape shape) {
    return Depths.max(shape.depths());
  }
}
