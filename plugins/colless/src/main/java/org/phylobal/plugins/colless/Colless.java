package org.phylobal.plugins.colless;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** C, with the toll |a − b|. */
@Extension
public final class Colless implements IntegerIndex {
  private static final String PAPER = "Cardona, Mir and Rosselló (2013)";
  private static final String FITTED = "found by fitting; checked against the recurrence";
  private static final String VARIANCE =
      "(5*n^2 + 7*n)/2 + (6*n + 1)*floor(n/2) - 4*floor(n/2)^2 + 8*floor((n+2)/4)^2 - 8*(n +"
          + " 1)*floor((n+2)/4) - 6*n*H(n) + (2*floor(n/2) - n*(n - 3))*H(floor(n/2)) -"
          + " n^2*H2(floor(n/2)) + (n^2 + 3*n - 2*floor(n/2))*H(floor((n+2)/4)) -"
          + " 2*n*H(floor(n/4))";
  private static final String WITH_SACKIN =
      "n^2*(9/2 + (H(n) - H(floor(n/2)))^2 - (H(n) - H(floor(n/2))) - 3*H2(n) - 2*A(n)) + n/2 -"
          + " (2*n + 1)*H(n) + (n + 1/2)*H(floor(n/2)) + mod(n,2)*(n + 1 - (4*n - 1)*H(n) +"
          + " 2*n*H(floor(n/2)))";
  private static final String WITH_COPHENETIC_BAR =
      "5*n^3/24 - 3*n^2/2 - n/3 + 3*n*H(n)/2 + n*H(floor(n/2))/4 + mod(n,2)*(2 - n)/8";

  @Override
  public String id() {
    return "colless";
  }

  @Override
  public String name() {
    return "Colless index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum, over internal nodes, of the difference between the numbers of leaves of the"
        + " two subtrees. Toll: |a - b|.";
  }

  @Override
  public String citation() {
    return "Colless DH (1982). Review of Phylogenetics: the theory and practice of phylogenetic"
        + " systematics. Systematic Zoology 31:100-104.";
  }

  @Override
  public long toll(long a, long b) {
    return Math.abs(a - b);
  }

  @Override
  public List<ClosedForm> closedForms() {
    return List.of(
        ClosedForm.mean("mod(n,2) + n*(H(floor(n/2)) - 1)").withSource(PAPER),
        ClosedForm.variance(VARIANCE).withSource(PAPER),
        ClosedForm.covariance("sackin", WITH_SACKIN).withSource(FITTED),
        ClosedForm.covariance("cophenetic-bar", WITH_COPHENETIC_BAR).withSource(FITTED),
        ClosedForm.covariance("cophenetic", WITH_COPHENETIC_BAR + " - (" + WITH_SACKIN + ")")
            .withSource(FITTED));
  }
}
