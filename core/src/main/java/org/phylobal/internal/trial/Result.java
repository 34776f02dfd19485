package org.phylobal.internal.trial;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Verdict;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.law.Moments;
import org.phylobal.internal.law.Tails;
import org.phylobal.internal.support.Probability;

/**
 * The test of one tree by one index. What could not be had is null, and the note says why.
 *
 * @param z NaN if there is none
 * @param holm the p-value adjusted for the indices tested on this tree
 * @param failure the plugin's fault or the refusal behind a missing part
 */
public record Result(
    Measure measure,
    @Nullable Number value,
    @Nullable Moments moments,
    double z,
    @Nullable Tails tails,
    @Nullable Probability holm,
    String note,
    @Nullable RuntimeException failure) {
  Result withHolm(Probability adjusted) {
    return new Result(measure, value, moments, z, tails, adjusted, note, failure);
  }

  /** Returns what the p-value says at a level. A bound above the level says nothing. */
  public Optional<Verdict> verdict(double level) {
    if (tails == null) {
      return Optional.empty();
    }
    if (tails.twoSided().doubleValue() > level) {
      return tails.isBound() ? Optional.empty() : Optional.of(Verdict.CONSISTENT);
    }
    return Optional.of(
        switch (measure.direction()) {
          case IMBALANCE -> tails.isHigh() ? Verdict.IMBALANCED : Verdict.BALANCED;
          case BALANCE -> tails.isHigh() ? Verdict.BALANCED : Verdict.IMBALANCED;
          case NEITHER -> tails.isHigh() ? Verdict.HIGH : Verdict.LOW;
        });
  }
}
