package org.phylobal.plugins.peers;

import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WeightedIndex;

/** The first split alone. */
@Extension
public final class RootImbalance extends Described implements WeightedIndex {
  public RootImbalance() {
    super(
        About.of("root-imbalance", "Root imbalance", Direction.IMBALANCE)
            .withDefinition(
                "The share of the leaves that is in the root's larger subtree. Toll: a/(a + b)."
                    + " Weight: 0.")
            .withCitation(Sources.JANZEN));
  }

  @Override
  public double toll(long a, long b) {
    return (double) Math.max(a, b) / (double) (a + b);
  }

  @Override
  public Optional<Rational> exactToll(long a, long b) {
    return Optional.of(Rational.of(Math.max(a, b), a + b));
  }

  @Override
  public double weight(long s, long other) {
    return 0;
  }

  @Override
  public Number value(Shape shape) {
    if (shape.leaves() < 2) {
      throw new UndefinedException("needs at least 2 leaves");
    }
    int one = shape.leavesBelow(shape.left(shape.root()));
    return Rational.of(Math.max(one, shape.leaves() - one), shape.leaves());
  }
}
