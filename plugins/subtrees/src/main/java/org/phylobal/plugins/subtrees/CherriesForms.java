package org.phylobal.plugins.subtrees;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for cherries. */
final class CherriesForms {
  private CherriesForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("n/3").from(3),
            ClosedForm.variance("2*n/45").from(5),
            ClosedForm.covariance("colless", "-10*n/9 + 2/3 + 4*n*H(n)/3 - 4*n*H(floor(n/2))/3")
                .from(4)
                .whenMod(2, 0),
            ClosedForm.covariance("cophenetic-bar", "-2*n/3 + 2").from(3),
            ClosedForm.covariance("il-number", "-4*n/45").from(5),
            ClosedForm.covariance("pitchforks", "-n/45").from(6),
            ClosedForm.covariance("rooted-quartet", "-n^2/3 - 25*n/3 + 6 + 4*n*H(n)").from(2))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
