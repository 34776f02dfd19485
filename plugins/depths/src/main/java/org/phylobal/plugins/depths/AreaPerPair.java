package org.phylobal.plugins.depths;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Index;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Rescaling;
import org.phylobal.spi.Shape;
import org.phylobal.spi.SizeDependentIndex;
import org.phylobal.spi.UndefinedException;

/** An edge above k leaves lies between k(n − k) pairs of them. */
@Extension
public final class AreaPerPair extends Described implements SizeDependentIndex {
  public AreaPerPair() {
    super(
        About.of("area-per-pair", "Area per pair", Direction.NEITHER)
            .withAliases("areaPerPairI")
            .withDefinition(
                "The mean number of edges between two leaves. Toll: (a*(n - a) + b*(n -"
                    + " b))/binom(n,2).")
            .withCitation(
                "Araújo Lima T, Marquitti FMD, de Aguiar MAM (2020). Measuring tree balance with"
                    + " normalized tree area. arXiv:2008.12867."));
  }

  @Override
  public Index atSize(long n) {
    if (n < 2) {
      throw new UndefinedException("needs at least 2 leaves");
    }
    return IntegerIndex.of(
        id(),
        direction(),
        (a, b) -> Math.multiplyExact(a, n - a) + Math.multiplyExact(b, n - b),
        Rescaling.of("0", "2/(n*(n - 1))"));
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
