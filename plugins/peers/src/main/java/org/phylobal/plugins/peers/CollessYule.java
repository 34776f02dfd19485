package org.phylobal.plugins.peers;

import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Colless, centred and scaled for the Yule model. */
@Extension
public final class CollessYule implements WholeTreeIndex {
  @Override
  public String id() {
    return "colless-yule";
  }

  @Override
  public String name() {
    return "Colless index normalised for Yule";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "(C - n ln(n) - n(gamma - 1 - ln(2)))/n, where C is the Colless index and gamma is"
        + " Euler's constant.";
  }

  @Override
  public String citation() {
    return Sources.BLUM;
  }

  private static double of(double n, double total) {
    return total / n - Math.log(n) - (Totals.GAMMA - 1 - Math.log(2));
  }

  @Override
  public Number value(Shape shape) {
    return of(shape.leaves(), Totals.colless(shape));
  }

  @Override
  public Optional<Monotone> onBinaryTrees() {
    return Optional.of(Monotone.of("colless", CollessYule::of));
  }
}
