package org.phylobal.internal.laws.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.phylobal.api.Method;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.Ties;

/**
 * A law as a list of values with their probabilities. Reals that differ by rounding alone are one
 * value.
 */
public final class TabulatedLaw implements TotalLaw {
  private final Method method;
  private final List<Number> values = new ArrayList<>();
  private final List<Probability> masses = new ArrayList<>();
  private final Probability[] atMost;
  private final Probability[] atLeast;
  private final double slack;

  /** Takes values in any order, with repeats. */
  public TabulatedLaw(
      Method method, List<? extends Number> listed, IntFunction<Probability> probability) {
    this.method = method;
    slack = Ties.slack(listed);
    Integer[] order = new Integer[listed.size()];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (i, j) -> Numbers.order(listed.get(i), listed.get(j)));
    for (int i : order) {
      int last = values.size() - 1;
      Probability mass = probability.apply(i);
      if (last >= 0 && Ties.order(listed.get(i), values.get(last), slack) == 0) {
        masses.set(last, masses.get(last).plus(mass));
      } else if (!mass.isZero()) {
        values.add(listed.get(i));
        masses.add(mass);
      }
    }
    int count = values.size();
    atMost = new Probability[count];
    atLeast = new Probability[count];
    for (int i = 0; i < count; i++) {
      atMost[i] = i == 0 ? masses.get(i) : atMost[i - 1].plus(masses.get(i)).timesCapped(1);
      atLeast[count - 1 - i] =
          i == 0
              ? masses.get(count - 1)
              : atLeast[count - i].plus(masses.get(count - 1 - i)).timesCapped(1);
    }
    atMost[count - 1] =
        atLeast[0] = masses.get(0).fraction().isPresent() ? Probability.ONE : Probability.of(1.0);
  }

  private Probability atMost(Number value) {
    int rank = Ties.rank(values, value, true, slack);
    return rank == 0 ? Probability.ZERO : atMost[rank - 1];
  }

  private Probability atLeast(Number value) {
    int rank = Ties.rank(values, value, false, slack);
    return rank == values.size() ? Probability.ZERO : atLeast[rank];
  }

  @Override
  public Tails tails(Number total) {
    return new Tails(atMost(total), atLeast(total), Probability.ZERO, false, method, "");
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public long candidates() {
    return values.size();
  }

  @Override
  public Number candidate(long position) {
    return values.get((int) position);
  }

  @Override
  public Probability mass(long position) {
    return masses.get((int) position);
  }

  @Override
  public Probability cumulative(long position, boolean fromAbove) {
    return (fromAbove ? atLeast : atMost)[(int) position];
  }

  @Override
  public double error(long position) {
    return 0;
  }
}
