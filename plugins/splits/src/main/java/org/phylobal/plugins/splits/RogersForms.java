package org.phylobal.plugins.splits;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for rogers. */
final class RogersForms {
  private RogersForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("2*n - 2 - 2*n*H(n) + 2*n*H(floor(n/2))").from(2).whenMod(2, 0),
            ClosedForm.mean("2*n - 2*n*H(n) + 2*n*H(floor(n/2))").whenMod(2, 1),
            ClosedForm.covariance(
                    "sackin",
                    "n - 2*H(n) - 2*n^2*H2(n) + 2*n*H(floor(n/2)) + H(floor(n/2)) - 4*n^2*A(n) +"
                        + " 2*n^2*H(n)^2 - 4*n^2*H(n)*H(floor(n/2)) + 2*n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "sackin",
                    "n + 3 - 8*n*H(n) - 2*n^2*H2(n) + 6*n*H(floor(n/2)) + H(floor(n/2)) -"
                        + " 4*n^2*A(n) + 2*n^2*H(n)^2 - 4*n^2*H(n)*H(floor(n/2)) +"
                        + " 2*n^2*H(floor(n/2))^2")
                .whenMod(2, 1),
            ClosedForm.covariance(
                    "cophenetic",
                    "-3*n/2 - n*H(n)/2 + 2*H(n) + 2*n^2*H2(n) - 3*n*H(floor(n/2))/4 - H(floor(n/2))"
                        + " + 4*n^2*A(n) - 2*n^2*H(n)^2 + 4*n^2*H(n)*H(floor(n/2)) -"
                        + " 2*n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "cophenetic",
                    "-7*n/4 - 7/4 + 15*n*H(n)/2 + 2*n^2*H2(n) - 19*n*H(floor(n/2))/4 -"
                        + " H(floor(n/2)) + 4*n^2*A(n) - 2*n^2*H(n)^2 + 4*n^2*H(n)*H(floor(n/2)) -"
                        + " 2*n^2*H(floor(n/2))^2")
                .whenMod(2, 1),
            ClosedForm.covariance("cophenetic-bar", "-n/2 - n*H(n)/2 + 5*n*H(floor(n/2))/4")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance("cophenetic-bar", "-3*n/4 + 5/4 - n*H(n)/2 + 5*n*H(floor(n/2))/4")
                .whenMod(2, 1),
            ClosedForm.covariance(
                    "rooted-quartet", "-n^3/64 - n^2/6 - n/6 + 9*n*H(n)/16 - 9*n*H(floor(n/2))/32")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "rooted-quartet",
                    "-n^3/192 - n^2/6 - 7*n/64 - 9/32 + 9*n*H(n)/16 - 9*n*H(floor(n/2))/32")
                .whenMod(2, 1),
            ClosedForm.covariance(
                    "total-path-length",
                    "2*n - 4*H(n) - 4*n^2*H2(n) + 4*n*H(floor(n/2)) + 2*H(floor(n/2)) - 8*n^2*A(n)"
                        + " + 4*n^2*H(n)^2 - 8*n^2*H(n)*H(floor(n/2)) + 4*n^2*H(floor(n/2))^2")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "total-path-length",
                    "2*n + 6 - 16*n*H(n) - 4*n^2*H2(n) + 12*n*H(floor(n/2)) + 2*H(floor(n/2)) -"
                        + " 8*n^2*A(n) + 4*n^2*H(n)^2 - 8*n^2*H(n)*H(floor(n/2)) +"
                        + " 4*n^2*H(floor(n/2))^2")
                .whenMod(2, 1))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
