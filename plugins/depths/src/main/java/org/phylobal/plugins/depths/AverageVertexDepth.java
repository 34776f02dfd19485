package org.phylobal.plugins.depths;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Rescaling;
import org.phylobal.spi.Shape;

/** Total path length for each node. */
@Extension
public final class AverageVertexDepth implements IntegerIndex {
  @Override
  public String id() {
    return "average-vertex-depth";
  }

  @Override
  public List<String> aliases() {
    return List.of("avgVertDep", "avg_vert_depth");
  }

  @Override
  public String name() {
    return "Average vertex depth";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The total path length divided by the number of nodes.";
  }

  @Override
  public String citation() {
    return "Herrada A, Eguíluz VM, Hernández-García E, Duarte CM (2011). Scaling properties of"
        + " protein family phylogenies. BMC Evolutionary Biology 11:155."
        + " doi:10.1186/1471-2148-11-155";
  }

  @Override
  public long toll(long a, long b) {
    return 2 * (a + b) - 2;
  }

  @Override
  public Rescaling rescaling() {
    return Rescaling.of("0", "1/(2*n - 1)").withBase("total-path-length");
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return Rational.of(Depths.ofNodes(shape), shape.nodes());
  }
}
