package org.phylobal.plugins.splits;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.NodeSizes;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UsesSizes;

/** The sum of Fusco and Cronk's I, corrected to have the mean 1/2 under Yule. */
@Extension
public final class TotalIPrime extends Described implements RealIndex, UsesSizes {
  public TotalIPrime() {
    super(
        About.of("total-i-prime", "Total I'", Direction.IMBALANCE)
            .withDefinition(
                "The sum, over nodes with at least 4 leaves, of how far the larger side lies from"
                    + " an even split toward the most uneven, corrected to have the mean 1/2 under"
                    + " Yule. Toll: (a - ceil((a + b)/2))/max(floor((a + b)/2) - 1, 1)*(1 - (mod(a"
                    + " + b, 2) == 0)/(a + b)).")
            .withCitation(
                "Fusco G, Cronk QCB (1995). A new method for evaluating the shape of large"
                    + " phylogenies. Journal of Theoretical Biology 175:235-243."
                    + " doi:10.1006/jtbi.1995.0136; Purvis A, Katzourakis A, Agapow PM (2002)."
                    + " Evaluating phylogenetic tree shape: two modifications to Fusco & Cronk's"
                    + " method. Journal of Theoretical Biology 214:99-103."
                    + " doi:10.1006/jtbi.2001.2443"));
  }

  @Override
  public double toll(long a, long b) {
    return iPrime(a, b);
  }

  @Override
  public Number value(Shape shape, NodeSizes sizes) {
    return ofSpecies(shape, sizes).sum();
  }

  /** Returns I' of each node that has at least 4 species. */
  static DoubleStream ofSpecies(Shape shape, NodeSizes sizes) {
    shape.requireBinary();
    sizes.requireSpeciesCounts();
    return IntStream.range(0, shape.nodes())
        .filter(node -> !shape.isLeaf(node) && sizes.total(node) >= 4)
        .mapToDouble(
            node ->
                iPrime(
                    (long) sizes.total(shape.left(node)), (long) sizes.total(shape.right(node))));
  }

  static double iPrime(long a, long b) {
    long m = a + b;
    if (m < 4) {
      return 0;
    }
    long half = (m + 1) / 2;
    double plain = (double) (Math.max(a, b) - half) / (double) (m - 1 - half);
    return m % 2 == 0 ? plain * (double) (m - 1) / (double) m : plain;
  }
}
