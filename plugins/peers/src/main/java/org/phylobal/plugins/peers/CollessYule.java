package org.phylobal.plugins.peers;

import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Colless, centred and scaled for the Yule model. */
@Extension
public final class CollessYule extends Described implements WholeTreeIndex {
  public CollessYule() {
    super(
        About.of("colless-yule", "Colless index normalised for Yule", Direction.IMBALANCE)
            .withDefinition(
                "(C - n ln(n) - n(gamma - 1 - ln(2)))/n, where C is the Colless index and gamma is"
                    + " Euler's constant.")
            .withCitation(Sources.BLUM));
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
