package org.phylobal.plugins.copheneticbar;

import java.math.BigInteger;
import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** S + Φ, with the toll binom(a+1,2) + binom(b+1,2). */
@Extension
public final class CopheneticBar implements IntegerIndex {
  private static final String PAPER = "Cardona, Mir and Rosselló (2013)";

  @Override
  public String id() {
    return "cophenetic-bar";
  }

  @Override
  public String name() {
    return "Sackin plus total cophenetic index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum of the Sackin and total cophenetic indices. Toll: binom(a+1,2) + binom(b+1,2).";
  }

  @Override
  public String citation() {
    return "Cardona G, Mir A, Rosselló F (2013). Exact formulas for the variance of several balance"
        + " indices under the Yule model. Journal of Mathematical Biology 67:1833-1846.";
  }

  @Override
  public long toll(long a, long b) {
    return (a * (a + 1) + b * (b + 1)) / 2;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    BigInteger sum = BigInteger.ZERO;
    for (int node = 0; node < shape.root(); node++) {
      long leaves = shape.leavesBelow(node);
      sum = sum.add(BigInteger.valueOf(leaves * (leaves + 1) / 2));
    }
    return sum;
  }

  @Override
  public List<ClosedForm> closedForms() {
    return List.of(
        ClosedForm.mean("n*(n - 1)").withSource(PAPER),
        ClosedForm.variance("n*(n - 1)*(n - 2)*(n - 3)/12").withSource(PAPER),
        ClosedForm.covariance("sackin", "2*n*H(n) + n*(n^2 - 9*n - 4)/6").withSource(PAPER),
        ClosedForm.covariance("cophenetic", "(n^4 - 8*n^3 + 29*n^2 + 2*n)/12 - 2*n*H(n)")
            .withSource("cov(sackin, cophenetic) + var(cophenetic), from " + PAPER));
  }
}
