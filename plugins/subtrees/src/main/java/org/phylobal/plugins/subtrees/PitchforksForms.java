package org.phylobal.plugins.subtrees;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for pitchforks. */
final class PitchforksForms {
  private PitchforksForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("n/6").from(4),
            ClosedForm.variance("23*n/420").from(7),
            ClosedForm.covariance("cophenetic-bar", "-5*n/6 + 4").from(4),
            ClosedForm.covariance("rooted-quartet", "-2*n^2/3 - 30*n + 30 + 12*n*H(n)").from(3))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
