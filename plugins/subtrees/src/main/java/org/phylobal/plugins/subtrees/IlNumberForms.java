package org.phylobal.plugins.subtrees;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for il-number. */
final class IlNumberForms {
  private IlNumberForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("n/3").from(3),
            ClosedForm.variance("8*n/45").from(5),
            ClosedForm.covariance("colless", "20*n/9 - 4/3 - 8*n*H(n)/3 + 8*n*H(floor(n/2))/3")
                .from(4)
                .whenMod(2, 0),
            ClosedForm.covariance("cophenetic-bar", "4*n/3 - 4").from(3),
            ClosedForm.covariance("pitchforks", "2*n/45").from(6),
            ClosedForm.covariance("rooted-quartet", "2*n^2/3 + 50*n/3 - 12 - 8*n*H(n)").from(2))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
