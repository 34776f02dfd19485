package org.phylobal.plugins.depths;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Joining two subtrees deepens each of their a + b − 2 internal nodes. */
@Extension
public final class InternalPathLength implements IntegerIndex {
  @Override
  public String id() {
    return "internal-path-length";
  }

  @Override
  public List<String> aliases() {
    return List.of("totIntPathLen", "tot_internal_path");
  }

  @Override
  public String name() {
    return "Internal path length";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum of the depths of the internal nodes. Toll: a + b - 2.";
  }

  @Override
  public String citation() {
    return "Knuth DE (1968). The Art of Computer Programming, volume 1: Fundamental Algorithms."
        + " Addison-Wesley.";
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
