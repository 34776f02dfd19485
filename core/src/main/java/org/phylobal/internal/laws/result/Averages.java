package org.phylobal.internal.laws.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.Probability;
import org.phylobal.spi.Rational;
import org.phylobal.spi.UndefinedException;

/**
 * Means and covariances of listed values. Values may pass a double's range, and so may the results.
 */
public final class Averages {
  private static final int WIDEST_BITS = 200;

  private static final int FEWEST_JUDGED = 100;

  private Averages() {}

  /** Averages over the listed trees, each with its weight. */
  private interface Mean {
    double of(IntToDoubleFunction values);
  }

  /**
   * Returns the mean of the first list, or with a second their covariance, under given
   * probabilities.
   */
  public static MomentEstimate weighted(
      List<? extends Number> one,
      @Nullable List<? extends Number> other,
      List<Probability> probabilities) {
    if (probabilities.get(0).fraction().isPresent()
        && allExact(one)
        && (other == null || allExact(other))) {
      Rational mean = expected(i -> (Rational) one.get(i), probabilities);
      Rational value =
          other == null
              ? mean
              : expected(
                      i -> ((Rational) one.get(i)).multiply((Rational) other.get(i)), probabilities)
                  .subtract(mean.multiply(expected(i -> (Rational) other.get(i), probabilities)));
      return new MomentEstimate(value, Method.ENUMERATION, null);
    }
    IntToDoubleFunction weights = i -> probabilities.get(i).doubleValue();
    double total = over(weights, one.size()).getSum();
    Mean mean =
        values ->
            over(i -> values.applyAsDouble(i) * weights.applyAsDouble(i), one.size()).getSum()
                / total;
    return new MomentEstimate(
        restore(mean.of(terms(one, other, mean)), one, other), Method.ENUMERATION, null);
  }

  /**
   * Returns the same from equally likely draws, with a standard error. Each draw may add a known
   * term to a covariance.
   */
  public static MomentEstimate sampled(
      List<? extends Number> one,
      @Nullable List<? extends Number> other,
      @Nullable List<? extends Number> known) {
    int draws = one.size();
    IntToDoubleFunction plain = terms(one, other, values -> over(values, draws).getAverage());
    double unbiased = other == null ? 1 : draws / (draws - 1.0);

    double[] terms = new double[draws];
    double greatest = 0;
    double sizes = 0;
    for (int i = 0; i < draws; i++) {
      terms[i] =
          plain.applyAsDouble(i) * unbiased + (known == null ? 0 : known.get(i).doubleValue());
      greatest = Math.max(greatest, Math.abs(terms[i]));
      sizes += Math.abs(terms[i]);
    }
    if (other == null && draws >= FEWEST_JUDGED && 2 * greatest > sizes) {
      throw new UndefinedException("its moments rest on trees too rare to simulate");
    }
    double mean = over(i -> terms[i], draws).getAverage();
    double spread = 0;
    for (double term : terms) {
      spread += (term - mean) * (term - mean) / draws;
    }
    return new MomentEstimate(
        restore(mean, one, other),
        Method.SIMULATION,
        restore(Math.sqrt(spread / (draws - 1)), one, other));
  }

  /** Returns the mean of some values, which is exactly their value if they agree. */
  public static Number plain(List<? extends Number> values) {
    if (allExact(values)) {
      return values.stream()
          .map(Rational.class::cast)
          .reduce(Rational.ZERO, Rational::add)
          .divide(Rational.of(values.size()));
    }
    double first = values.get(0).doubleValue();
    return first + over(i -> values.get(i).doubleValue() - first, values.size()).getAverage();
  }

  private static boolean allExact(List<? extends Number> values) {
    return values.stream().allMatch(Rational.class::isInstance);
  }

  private static Rational expected(IntFunction<Rational> value, List<Probability> probabilities) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < probabilities.size(); i++) {
      Parallel.stopIfInterrupted();
      sum = sum.add(value.apply(i).multiply(probabilities.get(i).fraction().orElseThrow()));
    }
    return sum;
  }

  private static IntToDoubleFunction terms(
      List<? extends Number> one, @Nullable List<? extends Number> other, Mean mean) {
    if (other == null) {
      return scaled(one);
    }
    IntToDoubleFunction first = centred(one, mean);
    IntToDoubleFunction second = one.equals(other) ? first : centred(other, mean);
    return i -> first.applyAsDouble(i) * second.applyAsDouble(i);
  }

  private static IntToDoubleFunction centred(List<? extends Number> listed, Mean average) {
    IntToDoubleFunction values = scaled(listed);
    double mean = average.of(values);
    return i -> {
      double deviation = values.applyAsDouble(i) - mean;
      return Math.abs(deviation) <= 1e-14 * Math.abs(mean) ? 0 : deviation;
    };
  }

  private static DoubleSummaryStatistics over(IntToDoubleFunction terms, int count) {
    Parallel.stopIfInterrupted();
    DoubleSummaryStatistics statistics = new DoubleSummaryStatistics();
    for (int i = 0; i < count; i++) {
      statistics.accept(terms.applyAsDouble(i));
    }
    return statistics;
  }

  /**
   * Returns the power of two by which values are divided, so that their fourth powers fit a double.
   */
  private static int shift(List<? extends Number> values) {

    int bits = 0;
    for (Number value : values) {
      bits =
          value instanceof Rational exact
              ? Math.max(bits, exact.numerator().bitLength() - exact.denominator().bitLength())
              : bits;
    }
    return Math.max(0, bits - WIDEST_BITS);
  }

  private static IntToDoubleFunction scaled(List<? extends Number> values) {
    int shift = shift(values);
    return shift == 0
        ? i -> values.get(i).doubleValue()
        : i ->
            values.get(i) instanceof Rational exact
                ? Numbers.floor(exact).shiftRight(shift).doubleValue()
                : Math.scalb(values.get(i).doubleValue(), -shift);
  }

  private static Number restore(
      double value, List<? extends Number> one, @Nullable List<? extends Number> other) {
    int shift = shift(one) + (other == null ? 0 : shift(other));
    return shift == 0
        ? (Number) value
        : Numbers.approximate(
            new BigDecimal(value)
                .multiply(BigDecimal.valueOf(2).pow(shift, MathContext.DECIMAL128)));
  }
}
