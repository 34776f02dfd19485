package org.phylobal.plugins.splits;

import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.NodeSizes;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.UsesSizes;
import org.phylobal.spi.WholeTreeIndex;

/** I' averaged over the nodes that have one. */
@Extension
public final class MeanIPrime extends Described implements WholeTreeIndex, UsesSizes {
  public MeanIPrime() {
    super(
        About.of("mean-i-prime", "Mean I'", Direction.IMBALANCE)
            .withAliases("IbasedI", "mean_i", "i_stat")
            .withDefinition("Total I' divided by the number of nodes with at least 4 leaves.")
            .withCitation(
                "Fusco G, Cronk QCB (1995). A new method for evaluating the shape of large"
                    + " phylogenies. Journal of Theoretical Biology 175:235-243."
                    + " doi:10.1006/jtbi.1995.0136; Purvis A, Katzourakis A, Agapow PM (2002)."
                    + " Evaluating phylogenetic tree shape: two modifications to Fusco & Cronk's"
                    + " method. Journal of Theoretical Biology 214:99-103."
                    + " doi:10.1006/jtbi.2001.2443"));
  }

  @Override
  public Number value(Shape shape) {
    shape.requireBinary();
    return IntStream.range(0, shape.nodes())
        .filter(node -> shape.leavesBelow(node) >= 4)
        .mapToDouble(
            node ->
                TotalIPrime.iPrime(
                    shape.leavesBelow(shape.left(node)), shape.leavesBelow(shape.right(node))))
        .average()
        .orElseThrow(() -> new UndefinedException("needs at least 4 leaves"));
  }

  @Override
  public Number value(Shape shape, NodeSizes sizes) {
    return TotalIPrime.ofSpecies(shape, sizes)
        .average()
        .orElseThrow(() -> new UndefinedException("needs at least 4 species"));
  }
}
