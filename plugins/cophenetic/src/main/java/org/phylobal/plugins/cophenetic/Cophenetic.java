package org.phylobal.plugins.cophenetic;

import java.math.BigInteger;
import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** Φ, with the toll binom(a,2) + binom(b,2). */
@Extension
public final class Cophenetic implements IntegerIndex {
  private static final String PAPER = "Cardona, Mir and Rosselló (2013)";

  @Override
  public String id() {
    return "cophenetic";
  }

  @Override
  public String name() {
    return "Total cophenetic index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum, over pairs of leaves, of the depth of their last common ancestor. Toll:"
        + " binom(a,2) + binom(b,2).";
  }

  @Override
  public String citation() {
    return "Mir A, Rosselló F, Rotger L (2013). A new balance index for phylogenetic trees."
        + " Mathematical Biosciences 241:125-136.";
  }

  @Override
  public long toll(long a, long b) {
    return (a * (a - 1) + b * (b - 1)) / 2;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    BigInteger sum = BigInteger.ZERO;
    for (int node = 0; node < shape.root(); node++) {
      long leaves = shape.leavesBelow(node);
      sum = sum.add(BigInteger.valueOf(leaves * (leaves - 1) / 2));
    }
    return sum;
  }

  @Override
  public List<ClosedForm> closedForms() {
    return List.of(
        ClosedForm.mean("n*(n + 1 - 2*H(n))").withSource(PAPER),
        ClosedForm.variance("(n^4 - 10*n^3 + 131*n^2 - 2*n)/12 - 4*n^2*H2(n) - 6*n*H(n)")
            .withSource(PAPER),
        ClosedForm.covariance("sackin", "4*n*(n*H2(n) + H(n)) + n*(n^2 - 51*n + 2)/6")
            .withSource(PAPER));
  }
}
