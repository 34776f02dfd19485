package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Joining two subtrees deepens each of their a + b − 2 internal nodes. */
@Extension
public final class InternalPathLength extends Described implements IntegerIndex {
  public InternalPathLength() {
    super(
        About.of("internal-path-length", "Internal path length", Direction.IMBALANCE)
            .withAliases("totIntPathLen", "tot_internal_path")
            .withDefinition("The sum of the depths of the internal nodes. Toll: a + b - 2.")
            .withCitation(
                "Knuth DE (1968). The Art of Computer Programming, volume 1: Fundamental"
                    + " Algorithms. Addison-Wesley."));
  }

  @Override
  public long toll(long a, long b) {
    return a + b - 2;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return Depths.ofNodes(shape) - Depths.ofLeaves(shape);
  }
}
