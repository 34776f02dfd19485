package org.phylobal.internal.simulation;

import static org.phylobal.internal.support.Wording.worded;

import java.util.List;
import org.phylobal.api.Method;
import org.phylobal.internal.law.Law;
import org.phylobal.internal.law.Table;
import org.phylobal.internal.law.Tails;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Probability;

/** The law of simulated draws. */
public final class SampledLaw implements Law {
  private final Table table;
  private final int draws;

  public SampledLaw(List<? extends Number> values) {
    this.draws = values.size();

    Probability each = Probability.of(1.0 / draws);
    this.table = new Table(Method.SIMULATION, values, draw -> each);
  }

  @Override
  public Tails tails(Number total) {
    long below = hits(table.atMost(total));
    long above = hits(table.atLeast(total));
    boolean unreached = Math.min(below, above) == 0;
    double smaller = tail(Math.min(below, above));
    return new Tails(
        Probability.of(tail(below)),
        Probability.of(tail(above)),
        Probability.of(unreached ? smaller : standardError(smaller)),
        unreached,
        Method.SIMULATION,
        unreached
            ? "none of "
                + Numbers.grouped(draws)
                + worded(" simulated trees is as extreme; {draws} tightens the bound")
            : "");
  }

  /** With no hit, the 95% upper confidence bound: the p for which (1 − p)^draws = 0.05. */
  private double tail(long hits) {
    return hits == 0 ? -Math.expm1(Math.log(0.05) / draws) : (hits + 1.0) / (draws + 1.0);
  }

  private long hits(Probability share) {
    return Math.round(share.doubleValue() * draws);
  }

  private Probability share(Probability summed) {
    return Probability.of((double) hits(summed) / draws);
  }

  private double standardError(double share) {
    return Math.sqrt(share * (1 - share) / draws);
  }

  @Override
  public Method method() {
    return Method.SIMULATION;
  }

  @Override
  public long candidates() {
    return table.candidates();
  }

  @Override
  public Number candidate(long position) {
    return table.candidate(position);
  }

  @Override
  public Probability mass(long position) {
    return share(table.mass(position));
  }

  @Override
  public Probability cumulative(long position, boolean fromAbove) {
    return share(table.cumulative(position, fromAbove));
  }

  @Override
  public double error(long position) {
    return standardError(cumulative(position, false).doubleValue());
  }
}
