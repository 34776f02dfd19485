package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Rescaling;
import org.phylobal.spi.Shape;

/** Sackin for each leaf. */
@Extension
public final class AverageLeafDepth extends Described implements IntegerIndex {
  public AverageLeafDepth() {
    super(
        About.of("average-leaf-depth", "Average leaf depth", Direction.IMBALANCE)
            .withAliases("avgLeafDepI")
            .withDefinition("The Sackin index divided by n.")
            .withCitation(
                "Kirkpatrick M, Slatkin M (1993). Searching for evolutionary patterns in the shape"
                    + " of a phylogenetic tree. Evolution 47:1171-1181."
                    + " doi:10.1111/j.1558-5646.1993.tb02144.x"));
  }

  @Override
  public long toll(long a, long b) {
    return a + b;
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("0", "1/n").withBase("sackin");
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return Rational.of(Depths.ofLeaves(shape), shape.leaves());
  }
}
