package org.phylobal.plugins.depths;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Rescaling;
import org.phylobal.spi.Shape;

/** Total path length for each node. */
@Extension
public final class AverageVertexDepth extends Described implements IntegerIndex {
  public AverageVertexDepth() {
    super(
        About.of("average-vertex-depth", "Average vertex depth", Direction.IMBALANCE)
            .withAliases("avgVertDep", "avg_vert_depth")
            .withDefinition("The total path length divided by the number of nodes.")
            .withCitation(
                "Herrada A, Eguíluz VM, Hernández-García E, Duarte CM (2011). Scaling properties of"
                    + " protein family phylogenies. BMC Evolutionary Biology 11:155."
                    + " doi:10.1186/1471-2148-11-155"));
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
