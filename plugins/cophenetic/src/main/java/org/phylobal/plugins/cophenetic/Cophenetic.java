package org.phylobal.plugins.cophenetic;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Φ, with the toll binom(a,2) + binom(b,2). Its formulas are in cophenetic.forms. */
@Extension
public final class Cophenetic extends Described implements IntegerIndex {
  public Cophenetic() {
    super(
        About.of("cophenetic", "Total cophenetic index", Direction.IMBALANCE)
            .withAliases("totCophI", "tot_coph", "total-cophenetic", "tci", "phi")
            .withDefinition(
                "The sum, over pairs of leaves, of the depth of their last common ancestor. Toll:"
                    + " binom(a,2) + binom(b,2).")
            .withCitation(
                "Mir A, Rosselló F, Rotger L (2013). A new balance index for phylogenetic trees."
                    + " Mathematical Biosciences 241:125-136. doi:10.1016/j.mbs.2012.10.005"));
  }

  @Override
  public long toll(long a, long b) {
    return (a * (a - 1) + b * (b - 1)) / 2;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return IntStream.range(0, shape.root())
        .mapToObj(node -> BigInteger.valueOf(toll(shape.leavesBelow(node), 0)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
