package org.phylobal.internal.analysis.fit;

import org.jspecify.annotations.Nullable;
import org.phylobal.api.Fit;
import org.phylobal.api.Origin;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.likelihood.Likelihood;
import org.phylobal.internal.laws.likelihood.ParameterFit;

/** How well one model, or the best member of a family, explains some trees. */
record ModelFit(
    Origin origin,
    long trees,
    String model,
    double logProbability,
    int parameters,
    @Nullable ParameterFit best,
    String note)
    implements Fit {
  static ModelFit missing(Origin origin, GuardedModel model, String cause) {
    return new ModelFit(origin, 0, model.label(), Double.NaN, 0, null, cause);
  }

  static ModelFit of(Origin origin, long trees, Likelihood likelihood, GuardedModel model) {
    boolean free = model.parameter().isPresent() && model.label().equals(model.id());
    ParameterFit best = free ? ParameterFit.of(likelihood, model).orElse(null) : null;
    if (best == null) {
      return new ModelFit(
          origin,
          trees,
          model.label(),
          likelihood.log(model),
          free ? 1 : 0,
          null,
          free
              ? (trees > 1 ? "these shapes are" : "this shape is")
                  + " equally likely for every "
                  + model.id()
              : "");
    }
    return new ModelFit(
        origin,
        trees,
        model.label(),
        best.logProbability(),
        1,
        best,
        best.onBoundary() ? boundary(model, best.value()) : "");
  }

  private static String boundary(GuardedModel family, double estimate) {
    return "the estimate of "
        + family.id()
        + (Double.isInfinite(estimate)
            ? " is infinite: the further it goes, the better the fit"
            : " is on the boundary of " + family.parameter().orElseThrow());
  }

  /** Returns this fit with one more caveat. */
  ModelFit noting(String caveat) {
    return new ModelFit(
        origin,
        trees,
        model,
        logProbability,
        parameters,
        best,
        note.isEmpty() || caveat.isEmpty() ? note + caveat : note + "; " + caveat);
  }

  @Override
  public double aic() {
    return 2 * parameters - 2 * logProbability;
  }

  @Override
  public double estimate() {
    return best == null ? Double.NaN : best.value();
  }

  @Override
  public double low() {
    return best == null ? Double.NaN : best.low();
  }

  @Override
  public double high() {
    return best == null ? Double.NaN : best.high();
  }

  @Override
  public boolean onBoundary() {
    return best != null && best.onBoundary();
  }
}
