package org.phylobal.plugins.ranks;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;
import org.phylobal.spi.WholeTreeIndex;

/**
 * Shapes are ordered by the size of their lighter subtree, then its rank, then the rank of the
 * heavier.
 */
@Extension
public final class FurnasRank extends Described implements WholeTreeIndex {
  private static final int MOST_LEAVES = 2000;
  private static final int KEPT_BELOW = 256;

  private BigInteger[] shapeCounts = {BigInteger.ZERO, BigInteger.ONE};

  /** Counts of lighter shapes, by size and side. Two threads can only write the same number. */
  private final @Nullable BigInteger[] lighterCounts = new BigInteger[KEPT_BELOW * KEPT_BELOW / 2];

  public FurnasRank() {
    super(
        About.of("furnas-rank", "Furnas rank", Direction.BALANCE)
            .withAliases("furnasI", "furnas")
            .withDefinition(
                "The rank among the shapes with n leaves in left-light order; the comb is 1."
                    + " Limited to 2,000 leaves.")
            .withCitation(
                "Furnas GW (1984). The generation of random, binary unordered trees. Journal of"
                    + " Classification 1:187-233. doi:10.1007/bf01890123"));
  }

  @Override
  public Number value(Shape shape) {
    shape.requireBinary();
    if (shape.leaves() > MOST_LEAVES) {
      throw new UndefinedException("limited to 2,000 leaves");
    }
    BigInteger[] shapes = shapesUpTo(shape.leaves());
    BigInteger[] ranks = new BigInteger[shape.nodes()];
    for (int node = 0; node < shape.nodes(); node++) {
      // There is one shape of each size up to three.
      ranks[node] =
          shape.leavesBelow(node) <= 3 ? BigInteger.ONE : rank(shape, node, ranks, shapes);
    }
    return ranks[shape.root()];
  }

  private BigInteger rank(Shape shape, int node, BigInteger[] ranks, BigInteger[] shapes) {
    int left = shape.left(node);
    int right = shape.right(node);
    int order = Integer.compare(shape.leavesBelow(left), shape.leavesBelow(right));
    boolean leftLight = (order == 0 ? ranks[left].compareTo(ranks[right]) : order) <= 0;
    int light = leftLight ? left : right;
    int heavy = leftLight ? right : left;
    BigInteger before = ranks[light].subtract(BigInteger.ONE);
    BigInteger rank =
        keptLighter(shape.leavesBelow(node), shape.leavesBelow(light), shapes)
            .add(before.multiply(shapes[shape.leavesBelow(heavy)]))
            .add(ranks[heavy]);
    return order == 0 ? rank.subtract(before.multiply(ranks[light]).shiftRight(1)) : rank;
  }

  private BigInteger keptLighter(int m, int k, BigInteger[] shapes) {
    if (m >= KEPT_BELOW) {
      return lighter(m, k, shapes);
    }
    BigInteger count = lighterCounts[m * KEPT_BELOW / 2 + k];
    if (count == null) {
      count = lighter(m, k, shapes);
      lighterCounts[m * KEPT_BELOW / 2 + k] = count;
    }
    return count;
  }

  /** Returns the number of shapes with m leaves whose lighter side has fewer than k. */
  private static BigInteger lighter(int m, int k, BigInteger[] shapes) {
    BigInteger count = BigInteger.ZERO;
    for (int i = 1; i < k; i++) {
      count = count.add(shapes[i].multiply(shapes[m - i]));
    }
    return count;
  }

  /** The Wedderburn–Etherington numbers, kept from one tree to the next. */
  private synchronized BigInteger[] shapesUpTo(int n) {
    int known = shapeCounts.length;
    shapeCounts = known > n ? shapeCounts : Arrays.copyOf(shapeCounts, n + 1);
    for (int m = known; m <= n; m++) {
      BigInteger half = m % 2 == 0 ? shapeCounts[m / 2] : BigInteger.ZERO;
      shapeCounts[m] =
          lighter(m, (m + 1) / 2, shapeCounts)
              .add(half.multiply(half.add(BigInteger.ONE)).shiftRight(1));
    }
    return shapeCounts;
  }

  @Override
  public boolean isRank() {
    return true;
  }
}
