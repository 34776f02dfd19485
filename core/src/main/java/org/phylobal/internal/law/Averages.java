package org.phylobal.internal.law;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.Workers;
import org.phylobal.spi.Rational;
import org.phylobal.spi.UndefinedException;

/**
 * Means and covariances of listed values. Values may pass a double's range, and so may the results.
 */
public final class Averages {
  private static final int WIDEST_BITS = 200;

  private static final int FEWEST_JUDGED = 100;

  private Averages() {}

  /**
   * Returns the mean of the first list, or with a second their covariance, under given
   * probabilities.
   */
  public static Moment weighted(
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
      return new Moment(value, Method.ENUMERATION, null);
    }
    double[] weights = probabilities.stream().mapToDouble(Probability::doubleValue).toArray();
    return new Moment(
        restore(mean(terms(one, other, weights), weights), one, other), Method.ENUMERATION, null);
  }

  /**
   * Returns the same from equally likely draws, with a standard error. Each draw may add a known
   * term to a covariance.
   */
  public static Moment sampled(
      List<? extends Number> one,
      @Nullable List<? extends Number> other,
      double @Nullable [] known) {
    int draws = one.size();
    double[] weights = new double[draws];
    Arrays.fill(weights, 1);
    double[] terms = terms(one, other, weights);
    double unbiased = other == null ? 1 : draws / (draws - 1.0);
    Arrays.setAll(terms, i -> terms[i] * unbiased + (known == null ? 0 : known[i]));
    if (other == null
        && draws >= FEWEST_JUDGED
        && 2 * Arrays.stream(terms).map(Math::abs).max().orElseThrow()
            > Arrays.stream(terms).map(Math::abs).sum()) {
      throw new UndefinedException("its moments rest on trees too rare to simulate");
    }
    double mean = mean(terms, weights);
    double spread =
        mean(Arrays.stream(terms).map(term -> (term - mean) * (term - mean)).toArray(), weights);
    return new Moment(
        restore(mean, one, other),
        Method.SIMULATION,
        restore(Math.sqrt(spread / (draws - 1)), one, other));
  }

  private static boolean allExact(List<? extends Number> values) {
    return values.stream().allMatch(Rational.class::isInstance);
  }

  private static Rational expected(IntFunction<Rational> value, List<Probability> probabilities) {
    Rational sum = Rational.ZERO;
    for (int i = 0; i < probabilities.size(); i++) {
      Workers.stopIfInterrupted();
      sum = sum.add(value.apply(i).multiply(probabilities.get(i).fraction().orElseThrow()));
    }
    return sum;
  }

  private static double[] terms(
      List<? extends Number> one, @Nullable List<? extends Number> other, double[] weights) {
    if (other == null) {
      return scaled(one);
    }
    double[] first = centred(scaled(one), weights);
    double[] second = centred(scaled(other), weights);
    Arrays.setAll(first, i -> first[i] * second[i]);
    return first;
  }

  private static double[] centred(double[] values, double[] weights) {
    double mean = mean(values, weights);
    return Arrays.stream(values)
        .map(value -> Math.abs(value - mean) <= 1e-14 * Math.abs(mean) ? 0 : value - mean)
        .toArray();
  }

  private static double mean(double[] values, double[] weights) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i] * weights[i]).sum()
        / Arrays.stream(weights).sum();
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

  private static double[] scaled(List<? extends Number> values) {
    int shift = shift(values);
    return values.stream()
        .mapToDouble(
            value ->
                shift > 0 && value instanceof Rational exact
                    ? Numbers.floor(exact).shiftRight(shift).doubleValue()
                    : Math.scalb(value.doubleValue(), -shift))
        .toArray();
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
