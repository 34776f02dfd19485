package org.phylobal.internal.laws.result;

import org.phylobal.api.Method;
import org.phylobal.internal.support.Probability;

/** A law that answers as another does, but for what a subclass changes. */
public abstract class ForwardingLaw implements TotalLaw {
  protected final TotalLaw law;

  protected ForwardingLaw(TotalLaw law) {
    this.law = law;
  }

  @Override
  public Method method() {
    return law.method();
  }

  @Override
  public long candidates() {
    return law.candidates();
  }

  @Override
  public Number candidate(long position) {
    return law.candidate(position);
  }

  @Override
  public Probability mass(long position) {
    return law.mass(position);
  }

  @Override
  public Probability cumulative(long position, boolean fromAbove) {
    return law.cumulative(position, fromAbove);
  }

  @Override
  public double error(long position) {
    return law.error(position);
  }

  @Override
  public long[] bracket(double q) {
    return law.bracket(q);
  }
}
