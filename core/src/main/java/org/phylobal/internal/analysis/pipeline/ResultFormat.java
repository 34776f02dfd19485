package org.phylobal.internal.analysis.pipeline;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.support.Probability;

/** How results are given: their wording, whether as fractions, and the level of their verdicts. */
public record ResultFormat(OptionNames optionNames, boolean exact, double level) {
  /** Returns a value, if there is one, as results give it. */
  public Optional<Number> number(@Nullable Number value) {
    return value == null ? Optional.empty() : Optional.of(Numbers.reported(value, exact));
  }

  /** Returns a probability, if there is one, as results give it. */
  public Optional<Number> probability(@Nullable Probability p) {
    return p == null ? Optional.empty() : Optional.of(p.reported(exact));
  }
}
