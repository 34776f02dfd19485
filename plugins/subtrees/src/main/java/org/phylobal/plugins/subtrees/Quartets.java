package org.phylobal.plugins.subtrees;

import java.math.BigInteger;
import java.util.Arrays;
import org.phylobal.spi.Shape;

/**
 * Scores the quartets whose last common ancestor is one node, taking its children one at a time.
 */
final class Quartets {
  /** Ways to choose j leaves, each from a different child. */
  private final BigInteger[] singles = {
    BigInteger.ONE, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO
  };

  /** Ways to choose two leaves from one child, and j from as many others. */
  private final BigInteger[] withPair = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};

  private BigInteger twoPairs = BigInteger.ZERO;
  private BigInteger starAndLeaf = BigInteger.ZERO;

  /** Triples of leaves that form a star within one child. */
  private BigInteger stars = BigInteger.ZERO;

  static long pairs(long leaves) {
    return leaves * (leaves - 1) / 2;
  }

  static BigInteger score(Shape shape) {
    BigInteger[] starsBelow = new BigInteger[shape.nodes()];
    Arrays.fill(starsBelow, BigInteger.ZERO);
    BigInteger score = BigInteger.ZERO;
    for (int node = 0; node < shape.nodes(); node++) {
      if (!shape.isLeaf(node)) {
        Quartets at = new Quartets();
        for (int child : shape.children(node)) {
          at.add(shape.leavesBelow(child), starsBelow[child]);
        }
        starsBelow[node] = at.stars.add(at.singles[3]);
        score =
            score
                .add(at.withPair[2])
                .add(at.starAndLeaf.shiftLeft(1))
                .add(at.twoPairs.multiply(BigInteger.valueOf(3)))
                .add(at.singles[4].shiftLeft(2));
      }
    }
    return score;
  }

  private void add(long childLeaves, BigInteger childStars) {
    BigInteger leaves = BigInteger.valueOf(childLeaves);
    BigInteger pairs = BigInteger.valueOf(pairs(childLeaves));
    starAndLeaf = starAndLeaf.add(stars.multiply(leaves)).add(childStars.multiply(singles[1]));
    stars = stars.add(childStars);
    twoPairs = twoPairs.add(withPair[0].multiply(pairs));
    for (int j = 2; j >= 0; j--) {
      withPair[j] =
          withPair[j]
              .add(singles[j].multiply(pairs))
              .add(j == 0 ? BigInteger.ZERO : withPair[j - 1].multiply(leaves));
    }
    for (int j = 4; j >= 1; j--) {
      singles[j] = singles[j].add(singles[j - 1].multiply(leaves));
    }
  }
}
