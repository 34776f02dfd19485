package org.phylobal.internal.analysis.predictions;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phylobal.internal.indices.expression.Expansion;

/** The correlation of two indices as the number of leaves grows. */
final class CorrelationLimit {
  private CorrelationLimit() {}

  /** Returns it to 12 digits, if the leading terms of the three closed forms give it. */
  static Optional<String> of(KnownForms covariance, KnownForms variance, KnownForms otherVariance) {
    List<Expansion> leads =
        Stream.of(covariance, variance, otherVariance)
            .flatMap(known -> lead(known).stream())
            .toList();
    if (leads.size() < 3) {
      return Optional.empty();
    }
    double limit =
        2L * leads.get(0).degree() < (long) leads.get(1).degree() + leads.get(2).degree()
            ? 0
            : leads.get(0).leadingCoefficient()
                / Math.sqrt(leads.get(1).leadingCoefficient() * leads.get(2).leadingCoefficient());
    return Optional.of(limit)
        .filter(Double::isFinite)
        .map(
            finite ->
                new BigDecimal(finite)
                    .round(new MathContext(12))
                    .stripTrailingZeros()
                    .toPlainString());
  }

  /** Returns an expansion whose leading term holds for every residue. */
  private static Optional<Expansion> lead(KnownForms known) {
    List<Expansion> parts =
        known.forms().stream().flatMap(form -> known.expansions(form).stream()).toList();
    boolean shared =
        parts.stream().mapToDouble(part -> 1.0 / part.modulus()).sum() > 1 - 1e-9
            && parts.stream()
                .allMatch(
                    part ->
                        part.degree() == parts.get(0).degree()
                            && Math.abs(
                                    part.leadingCoefficient() - parts.get(0).leadingCoefficient())
                                < 1e-12);
    return shared ? Optional.of(parts.get(0)) : Optional.empty();
  }
}
