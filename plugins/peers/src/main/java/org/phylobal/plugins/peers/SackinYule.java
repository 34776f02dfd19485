package org.phylobal.plugins.peers;

import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Sackin, centred and scaled for the Yule model. */
@Extension
public final class SackinYule implements WholeTreeIndex {
  @Override
  public String id() {
    return "sackin-yule";
  }

  @Override
  public String name() {
    return "Sackin index normalised for Yule";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "(S - 2n(H(n) - 1))/n, where S is the Sackin index.";
  }

  @Override
  public String citation() {
    return Sources.BLUM;
  }

  private static double of(double n, double total) {
    return total / n - 2 * (Totals.harmonic(n) - 1);
  }

  @Override
  public Number value(Shape shape) {
    return of(shape.leaves(), Totals.sackin(shape));
  }

  @Override
  public Optional<Monotone> onBinaryTrees() {
    return Optional.of(Monotone.of("sackin", SackinYule::of));
  }
}
