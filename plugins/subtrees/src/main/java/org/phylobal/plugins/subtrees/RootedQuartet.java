package org.phylobal.plugins.subtrees;

import java.math.BigInteger;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** A score for the symmetry of each set of four leaves. */
@Extension
public final class RootedQuartet extends Described implements IntegerIndex {
  public RootedQuartet() {
    super(
        About.of("rooted-quartet", "Rooted quartet index", Direction.BALANCE)
            .withAliases("rQuartetI", "rquartet")
            .withDefinition(
                "Each set of four leaves scores 0 as a comb, 1 as (x,y,(z,w)), 2 as (x,(y,z,w)), 3"
                    + " as two cherries and 4 as a star. Toll: 3*binom(a,2)*binom(b,2).")
            .withCitation(
                "Coronado TM, Mir A, Rosselló F, Valiente G (2019). A balance index for"
                    + " phylogenetic trees based on rooted quartets. Journal of Mathematical"
                    + " Biology 79:1105-1148. doi:10.1007/s00285-019-01377-w"));
  }

  @Override
  public long toll(long a, long b) {
    return Math.multiplyExact(3 * Quartets.pairs(a), Quartets.pairs(b));
  }

  @Override
  public BigInteger bigToll(long a, long b) {
    return BigInteger.valueOf(3 * Quartets.pairs(a))
        .multiply(BigInteger.valueOf(Quartets.pairs(b)));
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return Quartets.score(shape);
  }
}
