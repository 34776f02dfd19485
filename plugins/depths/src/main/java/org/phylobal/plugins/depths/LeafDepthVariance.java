package org.phylobal.plugins.depths;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** (n Σd² − (Σd)²)/n², over the depths d of the leaves. */
@Extension
public final class LeafDepthVariance extends Described implements WholeTreeIndex {
  public LeafDepthVariance() {
    super(
        About.of("leaf-depth-variance", "Variance of leaf depths", Direction.IMBALANCE)
            .withAliases("varLeafDepI", "var_leaf_depth", "var_depth")
            .withDefinition("The variance of the depths of the leaves, with n as the divisor.")
            .withCitation(
                "Sackin MJ (1972). \"Good\" and \"bad\" phenograms. Systematic Zoology 21:225-226."
                    + " doi:10.1093/sysbio/21.2.225; Kirkpatrick M, Slatkin M (1993). Searching for"
                    + " evolutionary patterns in the shape of a phylogenetic tree. Evolution"
                    + " 47:1171-1181. doi:10.1111/j.1558-5646.1993.tb02144.x"));
  }

  @Override
  public Number value(Shape shape) {
    int[] leaves = Depths.counts(shape, shape::isLeaf);
    BigInteger squares = BigInteger.ZERO;
    for (int depth = 0; depth < leaves.length; depth++) {
      squares =
          squares.add(
              BigInteger.valueOf((long) depth * depth).multiply(BigInteger.valueOf(leaves[depth])));
    }
    BigInteger n = BigInteger.valueOf(shape.leaves());
    return Rational.of(
        squares.multiply(n).subtract(BigInteger.valueOf(Depths.ofLeaves(shape)).pow(2)), n.pow(2));
  }
}
