package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Joining two subtrees deepens each of their 2(a + b) − 2 nodes. */
@Extension
public final class TotalPathLength extends Described implements IntegerIndex {
  public TotalPathLength() {
    super(
        About.of("total-path-length", "Total path length", Direction.IMBALANCE)
            .withAliases("totPathLen", "tot_path_length", "tot_path")
            .withDefinition("The sum of the depths of all nodes. Toll: 2*(a + b) - 2.")
            .withCitation(
                "Knuth DE (1968). The Art of Computer Programming, volume 1: Fundamental"
                    + " Algorithms. Addison-Wesley."));
  }

  @Override
  public long toll(long a, long b) {
    return 2 * (a + b) - 2;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return Depths.ofNodes(shape);
  }
}
