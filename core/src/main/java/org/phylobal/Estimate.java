package org.phylobal;

import org.phylobal.internal.laws.result.MomentEstimate;

/** A moment, with how it was obtained. */
public final class Estimate {
  private final MomentEstimate moment;

  Estimate(MomentEstimate moment) {
    this.moment = moment;
  }

  /** Returns the value. */
  public double value() {
    return moment.value().doubleValue();
  }

  /** Returns the standard error, which is 0 unless the value was simulated. */
  public double standardError() {
    Number error = moment.standardError();
    return error == null ? 0 : error.doubleValue();
  }

  /** Returns "closed-form", "recurrence", "enumeration" or "simulation". */
  public String method() {
    return moment.method().toString();
  }

  @Override
  public String toString() {
    return value()
        + (moment.standardError() == null ? "" : " +/- " + standardError())
        + " ("
        + method()
        + ")";
  }
}
