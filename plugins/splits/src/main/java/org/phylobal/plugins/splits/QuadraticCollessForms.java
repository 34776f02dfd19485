package org.phylobal.plugins.splits;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for quadratic-colless. */
final class QuadraticCollessForms {
  private QuadraticCollessForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("n^2 + n - 2*n*H(n)"),
            ClosedForm.variance("n^4/3 - 8*n^3/3 + 50*n^2/3 - n/3 - 10*n*H(n) - 4*n^2*H2(n)"),
            ClosedForm.covariance("sackin", "n^3/3 - 10*n^2 - n/3 + 6*n*H(n) + 4*n^2*H2(n)"),
            ClosedForm.covariance(
                    "colless",
                    "5*n^3/12 - 15*n^2/2 - 7*n/6 + n^2*H(n) + 5*n*H(n) + H(n) + 3*n^2*H2(n) -"
                        + " n^2*H(floor(n/2)) - n*H(floor(n/2))/2 - H(floor(n/2))/2 + 2*n^2*A(n) -"
                        + " n^2*H(n)^2 + 2*n^2*H(n)*H(floor(n/2)) - n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "colless",
                    "5*n^3/12 - 15*n^2/2 - 29*n/12 - 1/2 + n^2*H(n) + 9*n*H(n) + 3*n^2*H2(n) -"
                        + " n^2*H(floor(n/2)) - 5*n*H(floor(n/2))/2 - H(floor(n/2))/2 + 2*n^2*A(n)"
                        + " - n^2*H(n)^2 + 2*n^2*H(n)*H(floor(n/2)) - n^2*H(floor(n/2))^2")
                .whenMod(2, 1),
            ClosedForm.covariance(
                "cophenetic", "n^4/6 - 3*n^3/2 + 40*n^2/3 - 8*n*H(n) - 4*n^2*H2(n)"),
            ClosedForm.covariance("cophenetic-bar", "n^4/6 - 7*n^3/6 + 10*n^2/3 - n/3 - 2*n*H(n)"),
            ClosedForm.covariance(
                    "rogers",
                    "-2*n - n*H(n) + 2*H(n) + 2*n^2*H2(n) + n*H(floor(n/2))/2 - H(floor(n/2)) +"
                        + " 4*n^2*A(n) - 2*n^2*H(n)^2 + 4*n^2*H(n)*H(floor(n/2)) -"
                        + " 2*n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "rogers",
                    "-5*n/2 - 1/2 + 7*n*H(n) + 2*n^2*H2(n) - 7*n*H(floor(n/2))/2 - H(floor(n/2)) +"
                        + " 4*n^2*A(n) - 2*n^2*H(n)^2 + 4*n^2*H(n)*H(floor(n/2)) -"
                        + " 2*n^2*H(floor(n/2))^2")
                .whenMod(2, 1),
            ClosedForm.covariance(
                "rooted-quartet", "-n^6/300 + n^5/360 + n^4/20 - 5*n^3/72 - 2*n^2/25 + n/10"),
            ClosedForm.covariance(
                "total-path-length", "2*n^3/3 - 20*n^2 - 2*n/3 + 12*n*H(n) + 8*n^2*H2(n)"))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
