package org.phylobal.plugins.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Parameter;
import org.phylobal.spi.Rational;

/**
 * Aldous's beta-splitting. Here c = 1/R(n), and summing over k gives R(2) = 2/(β + 2) and R(n + 1)
 * = ((n + 2β + 2) R(n) + 2)/(n + β + 1), which unlike the closed form has no pole at β = −1.
 */
@Extension
public final class Beta extends GammaSplits {
  private final Rational beta;
  private final Sequence totals;
  private final List<Rational> exactTotals = new ArrayList<>();

  /** Makes the member with β = 0, which is the Yule model. */
  public Beta() {
    this(Rational.ZERO);
  }

  private Beta(Rational beta) {
    super(beta);
    this.beta = beta;
    double fromTwo = beta.add(Rational.of(2)).doubleValue();
    totals =
        new Sequence(
            (n, log) ->
                n == 2
                    ? 2 / fromTwo
                    : (n - 3 + 2 * fromTwo + 2 * Math.exp(-log)) / (n - 2 + fromTwo));
  }

  @Override
  public String id() {
    return "beta";
  }

  @Override
  public String name() {
    return "Aldous's beta-splitting";
  }

  @Override
  public String citation() {
    return "Aldous D (1996). Probability distributions on cladograms. In Random Discrete"
        + " Structures, 1-18. Springer. doi:10.1007/978-1-4612-0719-1_1";
  }

  @Override
  public Optional<Parameter> parameter() {
    return Optional.of(Parameter.named("beta").above(-2));
  }

  @Override
  public NullModel with(Rational value) {
    return new Beta(value);
  }

  @Override
  double factor(int n, int k) {
    return 1 / totals.plain(n);
  }

  @Override
  double logFactor(int n, int k) {
    return -totals.log(n);
  }

  @Override
  Rational exactFactor(int n, int k) {
    if (exactTotals.isEmpty()) {
      exactTotals.addAll(
          List.of(Rational.ZERO, Rational.ZERO, Rational.of(2).divide(beta.add(Rational.of(2)))));
    }
    for (int i = exactTotals.size() - 1; i < n; i++) {
      exactTotals.add(
          exactTotals
              .get(i)
              .multiply(beta.add(beta).add(Rational.of(i + 2L)))
              .add(Rational.of(2))
              .divide(beta.add(Rational.of(i + 1L))));
    }
    return Rational.ONE.divide(exactTotals.get(n));
  }

  @Override
  public List<String> aliases() {
    return List.of("beta-splitting");
  }
}
