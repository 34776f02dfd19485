package org.phylobal.plugins.depths;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** An edge above k leaves lies between k(n − k) pairs of them. */
@Extension
public final class AreaPerPair extends Described implements WholeTreeIndex {
  public AreaPerPair() {
    super(
        About.of("area-per-pair", "Area per pair", Direction.NEITHER)
            .withAliases("areaPerPairI")
            .withDefinition("The mean number of edges between two leaves.")
            .withCitation(
                "Araújo Lima T, Marquitti FMD, de Aguiar MAM (2020). Measuring tree balance with"
                    + " normalized tree area. arXiv:2008.12867."));
  }

  @Override
  public Number value(Shape shape) {
    Depths.requireTwoLeaves(shape);
    long n = shape.leaves();
    BigInteger edges = BigInteger.valueOf(n * (n - 1));
    for (int node = 0; node < shape.root(); node++) {
      if (!shape.isLeaf(node)) {
        edges =
            edges.add(BigInteger.valueOf(shape.leavesBelow(node) * (n - shape.leavesBelow(node))));
      }
    }
    return Rational.of(edges, BigInteger.valueOf(n * (n - 1) / 2));
  }
}
