package org.phylobal.plugins.models;

import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Parameter;
import org.phylobal.spi.Rational;

/**
 * Ford's alpha model, in which a new leaf joins an inner edge with weight α and an outer one with 1
 * − α.
 */
@Extension
public final class Alpha extends FordSplits {
  /** Makes the member with α = 0, which is the Yule model. */
  public Alpha() {
    this(Rational.ZERO);
  }

  private Alpha(Rational alpha) {
    super(alpha);
  }

  @Override
  public String id() {
    return "alpha";
  }

  @Override
  public String name() {
    return "Ford's alpha";
  }

  @Override
  public String citation() {
    return "Ford DJ (2005). Probabilities on cladograms: introduction to the alpha model."
        + " arXiv:math/0511246.";
  }

  @Override
  public Optional<Parameter> parameter() {
    return Optional.of(Parameter.named("alpha").atLeast(0).below(1));
  }

  @Override
  public NullModel with(Rational value) {
    return new Alpha(value);
  }

  @Override
  public List<String> aliases() {
    return List.of("ford");
  }
}
