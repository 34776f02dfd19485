package org.phylobal.plugins.ranks;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WholeTreeIndex;

/** A number for every binary shape. Its digits double with each level. */
@Extension
public final class ColijnPlazzottaRank extends Described implements WholeTreeIndex {
  private static final int MOST_BITS = 33_219;

  public ColijnPlazzottaRank() {
    super(
        About.of("colijn-plazzotta-rank", "Colijn-Plazzotta rank", Direction.IMBALANCE)
            .withAliases("colPlaLab")
            .withDefinition(
                "1 for a leaf, and x(x-1)/2 + y + 1 for subtrees ranked x >= y. Limited to 10,000"
                    + " digits, which a depth of about 18 reaches.")
            .withCitation(
                "Colijn C, Plazzotta G (2018). A metric on phylogenetic tree shapes. Systematic"
                    + " Biology 67:113-126. doi:10.1093/sysbio/syx046"));
  }

  @Override
  public Number value(Shape shape) {
    shape.requireBinary();
    Deque<BigInteger> ranks = new ArrayDeque<>();
    for (int node = 0; node < shape.nodes(); node++) {
      ranks.push(shape.isLeaf(node) ? BigInteger.ONE : join(ranks.pop(), ranks.pop()));
    }
    return ranks.pop();
  }

  private static BigInteger join(BigInteger one, BigInteger other) {
    BigInteger x = one.max(other);
    BigInteger y = one.min(other);
    if (x.bitLength() < Integer.SIZE) {
      return BigInteger.valueOf(x.longValue() * (x.longValue() - 1) / 2 + y.longValue() + 1);
    }
    if (2 * x.bitLength() - 4 <= MOST_BITS) {
      // Squaring is quicker than any other product.
      BigInteger rank = x.multiply(x).subtract(x).shiftRight(1).add(y.add(BigInteger.ONE));
      if (rank.bitLength() <= MOST_BITS) {
        return rank;
      }
    }
    throw new UndefinedException("limited to 10,000 digits");
  }

  @Override
  public boolean isRank() {
    return true;
  }
}
