package org.phylobal.plugins.subtrees;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.spi.ClosedForm;

/** What {@code phylobal formula --derive --java} finds for rooted-quartet. */
final class RootedQuartetForms {
  private RootedQuartetForms() {}

  static List<ClosedForm> all() {
    return Stream.of(
            ClosedForm.mean("n^4/24 - n^3/4 + 11*n^2/24 - n/4"),
            ClosedForm.variance("n^8/17640 - n^6/12600 - n^4/126 + 249*n^2/4900 - 3*n/70"),
            ClosedForm.covariance("sackin", "-n^5/360 + 5*n^3/72 - n^2/6 + n/10"),
            ClosedForm.covariance(
                    "colless",
                    "-23*n^5/5760 + 35*n^3/576 - n^2/6 - n/30 + 3*n*H(n)/16 - 3*n*H(floor(n/2))/32")
                .from(2)
                .whenMod(2, 0),
            ClosedForm.covariance(
                    "colless",
                    "-23*n^5/5760 + 19*n^3/288 - n^2/6 + 7*n/640 - 3/32 + 3*n*H(n)/16 -"
                        + " 3*n*H(floor(n/2))/32")
                .whenMod(2, 1),
            ClosedForm.covariance(
                "cophenetic", "-n^6/600 + n^5/360 + n^4/40 - 5*n^3/72 + 13*n^2/300"),
            ClosedForm.covariance("cophenetic-bar", "-n^6/600 + n^4/40 - 37*n^2/300 + n/10"),
            ClosedForm.covariance("total-path-length", "-n^5/180 + 5*n^3/36 - n^2/3 + n/5"))
        .map(form -> form.withSource("found by fitting; checked against the recurrence"))
        .toList();
  }
}
