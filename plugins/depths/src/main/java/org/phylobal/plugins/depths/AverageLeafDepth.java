package org.phylobal.plugins.depths;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Rescaling;
import org.phylobal.spi.Shape;

/** Sackin for each leaf. */
@Extension
public final class AverageLeafDepth implements IntegerIndex {
  @Override
  public String id() {
    return "average-leaf-depth";
  }

  @Override
  public List<String> aliases() {
    return List.of("avgLeafDepI");
  }

  @Override
  public String name() {
    return "Average leaf depth";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The Sackin index divided by n.";
  }

  @Override
  public String citation() {
    return "Kirkpatrick M, Slatkin M (1993). Searching for evolutionary patterns in the shape of a"
        + " phylogenetic tree. Evolution 47:1171-1181."
        + " doi:10.1111/j.1558-5646.1993.tb02144.x";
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
