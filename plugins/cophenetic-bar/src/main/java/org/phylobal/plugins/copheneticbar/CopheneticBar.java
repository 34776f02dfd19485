package org.phylobal.plugins.copheneticbar;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** S + Φ, with the toll binom(a+1,2) + binom(b+1,2). Its formulas are in cophenetic-bar.forms. */
@Extension
public final class CopheneticBar extends Described implements IntegerIndex {
  public CopheneticBar() {
    super(
        About.of("cophenetic-bar", "Sackin plus total cophenetic index", Direction.IMBALANCE)
            .withDefinition(
                "The sum of the Sackin and total cophenetic indices. Toll: binom(a+1,2) +"
                    + " binom(b+1,2).")
            .withCitation(
                "Cardona G, Mir A, Rosselló F (2013). Exact formulas for the variance of several"
                    + " balance indices under the Yule model. Journal of Mathematical Biology"
                    + " 67:1833-1846. doi:10.1007/s00285-012-0615-9"));
  }

  @Override
  public long toll(long a, long b) {
    return (a * (a + 1) + b * (b + 1)) / 2;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return IntStream.range(0, shape.root())
        .mapToObj(node -> BigInteger.valueOf(toll(shape.leavesBelow(node), 0)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }
}
