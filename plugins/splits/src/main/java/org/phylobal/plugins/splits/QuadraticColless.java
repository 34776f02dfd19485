package org.phylobal.plugins.splits;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Colless with squares. */
@Extension
public final class QuadraticColless implements IntegerIndex {
  @Override
  public String id() {
    return "quadratic-colless";
  }

  @Override
  public List<String> aliases() {
    return List.of("colless_quad");
  }

  @Override
  public String name() {
    return "Quadratic Colless index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "Toll: (a - b)^2.";
  }

  @Override
  public String citation() {
    return "Bartoszek K, Coronado TM, Mir A, Rosselló F (2021). Squaring within the Colless index"
        + " yields a better balance index. Mathematical Biosciences 331:108503."
        + " doi:10.1016/j.mbs.2020.108503";
  }

  @Override
  public long toll(long a, long b) {
    return (a - b) * (a - b);
  }
}
