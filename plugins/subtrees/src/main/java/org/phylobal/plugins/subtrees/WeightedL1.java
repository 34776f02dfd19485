package org.phylobal.plugins.subtrees;

import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Under Yule a tree has 2n/(z(z + 1)) subtrees of z &lt; n leaves, on average. */
@Extension
public final class WeightedL1 extends Described implements WholeTreeIndex {
  public WeightedL1() {
    super(
        About.of("weighted-l1", "Weighted l1 distance", Direction.NEITHER)
            .withAliases("weighL1dist")
            .withDefinition(
                "The sum, over sizes z, of z times the difference between the share of internal"
                    + " nodes with z leaves and its expectation under Yule.")
            .withCitation(
                "Blum MGB, François O (2005). On statistical tests of phylogenetic tree imbalance:"
                    + " the Sackin and other indices revisited. Mathematical Biosciences"
                    + " 195:141-153. doi:10.1016/j.mbs.2005.03.003"));
  }

  @Override
  public Number value(Shape shape) {
    shape.requireBinary();
    int n = shape.leaves();
    int[] counts = new int[n + 1];
    for (int node = 0; node < shape.nodes(); node++) {
      counts[shape.leavesBelow(node)]++;
    }
    return IntStream.range(2, n)
        .mapToDouble(z -> Math.abs((double) z * counts[z] - 2.0 * n / (z + 1)) / (n - 1))
        .sum();
  }
}
