package org.phylobal.plugins.depths;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Joining two subtrees deepens each of their 2(a + b) − 2 nodes. */
@Extension
public final class TotalPathLength implements IntegerIndex {
  @Override
  public String id() {
    return "total-path-length";
  }

  @Override
  public List<String> aliases() {
    return List.of("totPathLen", "tot_path_length");
  }

  @Override
  public String name() {
    return "Total path length";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum of the depths of all nodes. Toll: 2(a + b) - 2.";
  }

  @Override
  public String citation() {
    return "Knuth DE (1968). The Art of Computer Programming, volume 1: Fundamental Algorithms."
        + " Addison-Wesley.";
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
