package org.phylobal.plugins.models;

import java.util.List;
import org.pf4j.Extension;
import org.phylobal.spi.Rational;

/** Every labelled tree is equally likely. */
@Extension
public final class Uniform extends FordSplits {
  /** It is Ford's model with α = 1/2. */
  public Uniform() {
    super(Rational.of(1, 2));
  }

  @Override
  public String id() {
    return "uniform";
  }

  @Override
  public String name() {
    return "Uniform (proportional to distinguishable arrangements)";
  }

  @Override
  public String citation() {
    return "Rosen DE (1978). Vicariant patterns and historical explanation in biogeography."
        + " Systematic Zoology 27:159-188.";
  }

  @Override
  public List<String> aliases() {
    return List.of("pda");
  }
}
