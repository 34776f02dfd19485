package org.phylobal.internal.laws.result;

import java.util.Collections;
import java.util.List;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.RescalingAtSize;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.Rational;

/**
 * An index's mean, variance and standard deviation, and the less exact of the methods behind them.
 */
public record MeanAndVariance(
    MomentEstimate mean, MomentEstimate variance, Number sd, Method method) {
  public static MeanAndVariance of(MomentEstimate mean, MomentEstimate variance) {
    return new MeanAndVariance(
        mean,
        variance,
        Numbers.sqrt(variance.value()),
        Collections.max(List.of(mean.method(), variance.method())));
  }

  /**
   * Returns how many standard deviations a value is from the mean, or NaN if there is no spread.
   */
  public double z(Number value) {
    return Numbers.standardise(value, mean.value(), sd);
  }

  /** Returns the moments of equally likely values, once they are rescaled. */
  public static MeanAndVariance sampled(List<? extends Number> values, RescalingAtSize scale) {
    return of(
        Averages.sampled(values, null, null).scaled(scale.offset(), scale.factor()),
        Averages.sampled(values, values, null)
            .scaled(Rational.ZERO, scale.factor().multiply(scale.factor())));
  }
}
