package org.phylobal.plugins.depths;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for internal-path-length. */
final class InternalPathLengthForms {
  private InternalPathLengthForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("-4*n + 2 + 2*n*H(n)"),
            ClosedForm.variance("7*n^2 - n - 2*n*H(n) - 4*n^2*H2(n)"),
            ClosedForm.covariance("sackin", "7*n^2 - n - 2*n*H(n) - 4*n^2*H2(n)"),
            ClosedForm.covariance(
                    "colless",
                    "9*n^2/2 + n/2 - n^2*H(n) - 2*n*H(n) - H(n) - 3*n^2*H2(n) + n^2*H(floor(n/2)) +"
                        + " n*H(floor(n/2)) + H(floor(n/2))/2 - 2*n^2*A(n) + n^2*H(n)^2 -"
                        + " 2*n^2*H(n)*H(floor(n/2)) + n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "colless",
                    "9*n^2/2 + 3*n/2 + 1 - n^2*H(n) - 6*n*H(n) - 3*n^2*H2(n) + n^2*H(floor(n/2)) +"
                        + " 3*n*H(floor(n/2)) + H(floor(n/2))/2 - 2*n^2*A(n) + n^2*H(n)^2 -"
                        + " 2*n^2*H(n)*H(floor(n/2)) + n^2*H(floor(n/2))^2")
                .whenMod(2, 1),
            ClosedForm.covariance("cophenetic", "n^3/6 - 17*n^2/2 + n/3 + 4*n*H(n) + 4*n^2*H2(n)"),
            ClosedForm.covariance("cophenetic-bar", "n^3/6 - 3*n^2/2 - 2*n/3 + 2*n*H(n)"),
            ClosedForm.covariance(
                "quadratic-colless", "n^3/3 - 10*n^2 - n/3 + 6*n*H(n) + 4*n^2*H2(n)"),
            ClosedForm.covariance(
                    "rogers",
                    "n - 2*H(n) - 2*n^2*H2(n) + 2*n*H(floor(n/2)) + H(floor(n/2)) - 4*n^2*A(n) +"
                        + " 2*n^2*H(n)^2 - 4*n^2*H(n)*H(floor(n/2)) + 2*n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "rogers",
                    "n + 3 - 8*n*H(n) - 2*n^2*H2(n) + 6*n*H(floor(n/2)) + H(floor(n/2)) -"
                        + " 4*n^2*A(n) + 2*n^2*H(n)^2 - 4*n^2*H(n)*H(floor(n/2)) +"
                        + " 2*n^2*H(floor(n/2))^2")
                .whenMod(2, 1),
            ClosedForm.covariance("rooted-quartet", "-n^5/360 + 5*n^3/72 - n^2/6 + n/10"),
            ClosedForm.covariance("total-path-length", "14*n^2 - 2*n - 4*n*H(n) - 8*n^2*H2(n)"))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
