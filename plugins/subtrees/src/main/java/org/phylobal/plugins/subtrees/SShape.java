package org.phylobal.plugins.subtrees;

import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Shape;

/** Up to a constant, minus the log-likelihood of the labelled tree under Yule. */
@Extension
public final class SShape extends Described implements RealIndex {
  public SShape() {
    super(
        About.of("s-shape", "s-shape statistic", Direction.IMBALANCE)
            .withAliases("sShapeI")
            .withDefinition(
                "The sum, over internal nodes with m leaves, of log2(m - 1). Its direction holds on"
                    + " binary trees only. Toll: log2(a + b - 1).")
            .withCitation(
                "Blum MGB, François O (2006). Which random processes describe the tree of life? A"
                    + " large-scale study of phylogenetic tree imbalance. Systematic Biology"
                    + " 55:685-691. doi:10.1080/10635150600889625"));
  }

  @Override
  public double toll(long a, long b) {
    return bits(a + b);
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return IntStream.range(0, shape.nodes())
        .filter(node -> !shape.isLeaf(node))
        .mapToDouble(node -> bits(shape.leavesBelow(node)))
        .sum();
  }

  private static double bits(long leaves) {
    return Math.log((double) (leaves - 1)) / Math.log(2);
  }
}
