package org.phylobal;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

/** The law of a whole number, as each value's probability in exact fractions. */
public record SlowLaw(NavigableMap<Long, Rational> masses) {
  private static final Map<List<Object>, Map<Clade, Rational>> LISTED = new HashMap<>();

  /**
   * Returns each binary shape that a model can make, with its probability, summed over the ordered
   * splits.
   */
  public static synchronized Map<Clade, Rational> shapes(NullModel model, int n) {
    if (!LISTED.containsKey(List.of(model, n))) {
      Map<Clade, Rational> shapes =
          new LinkedHashMap<>(n == 1 ? Map.of(Clade.LEAF, Rational.ONE) : Map.of());
      for (int k = 1; k < n; k++) {
        Rational weight = model.exactSplit(n, k).orElseThrow();
        Map<Clade, Rational> rights = shapes(model, n - k);
        shapes(model, k)
            .forEach(
                (left, p) ->
                    rights.forEach(
                        (right, q) ->
                            shapes.merge(
                                Clade.join(List.of(left, right)),
                                weight.multiply(p).multiply(q),
                                Rational::add)));
      }
      shapes.values().removeIf(p -> p.signum() == 0);
      LISTED.put(List.of(model, n), Collections.unmodifiableMap(shapes));
    }
    return LISTED.get(List.of(model, n));
  }

  public static SlowLaw of(Map<Clade, Rational> shapes, ToLongFunction<Clade> value) {
    NavigableMap<Long, Rational> masses = new TreeMap<>();
    shapes.forEach((shape, p) -> masses.merge(value.applyAsLong(shape), p, Rational::add));
    return new SlowLaw(masses);
  }

  /** Returns the law of one of the {@link Fixtures#TOLLS}. */
  public static SlowLaw of(String toll, NullModel model, int n) {
    return of(shapes(model, n), shape -> shape.sum(Fixtures.TOLLS.get(toll)));
  }

  public static Rational total(Collection<Rational> terms) {
    return terms.stream().reduce(Rational.ZERO, Rational::add);
  }

  public Rational atMost(long value) {
    return total(masses.headMap(value, true).values());
  }

  public Rational atLeast(long value) {
    return total(masses.tailMap(value, true).values());
  }

  /** Returns twice the smaller tail, capped at 1. */
  public Rational p(long value) {
    return Collections.min(
        List.of(
            Rational.ONE,
            atMost(value).multiply(Rational.of(2)),
            atLeast(value).multiply(Rational.of(2))));
  }

  public long quantile(Rational q) {
    return masses.keySet().stream()
        .filter(value -> atMost(value).compareTo(q) >= 0)
        .findFirst()
        .orElseThrow();
  }

  public Rational mean() {
    return moment(1, Rational.ZERO);
  }

  public Rational centralMoment(int power) {
    return moment(power, mean());
  }

  private Rational moment(int power, Rational about) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Long, Rational> mass : masses.entrySet()) {
      sum =
          sum.add(
              Collections.nCopies(power, Rational.of(mass.getKey()).subtract(about)).stream()
                  .reduce(mass.getValue(), Rational::multiply));
    }
    return sum;
  }

  /**
   * Returns four standard errors of the share of some draws that have a probability, and one draw
   * more.
   */
  public static double margin(Rational probability, int draws) {
    double p = probability.doubleValue();
    return 4 * Math.sqrt(p * (1 - p) / draws) + 1.0 / draws;
  }
}
