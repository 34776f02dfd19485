package org.phylobal.internal.laws.moments;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Rational;

/**
 * The recurrences of one model, each computed once. A missing second index means the mean of the
 * first.
 */
public final class RecurrenceCache {
  private final GuardedModel model;
  private final Parallel workers;
  private final Map<GuardedIndex, Recurrence> approximate = new ConcurrentHashMap<>();
  private final Map<GuardedIndex, ExactRecurrence> exact = new ConcurrentHashMap<>();
  private final Map<List<GuardedIndex>, double[]> covariances = new ConcurrentHashMap<>();
  private final Map<List<GuardedIndex>, ExactCovariances> exactCovariances =
      new ConcurrentHashMap<>();

  private final Map<GuardedIndex, Cumulants> cumulants = new ConcurrentHashMap<>();

  private record ExactCovariances(int leaves, IntFunction<Rational> values) {}

  /** Computes nothing until asked. */
  public RecurrenceCache(GuardedModel model, Parallel workers) {
    this.model = model;
    this.workers = workers;
  }

  public GuardedModel model() {
    return model;
  }

  /** Returns whether the moments of these sums of tolls are fractions. */
  public boolean isExact(GuardedIndex one, @Nullable GuardedIndex other) {
    return one.hasIntegerToll() && (other == null || other.hasIntegerToll()) && model.isExact();
  }

  /** Returns a mean or a covariance for every size up to n. The array is shared. */
  public double[] table(GuardedIndex one, @Nullable GuardedIndex other, int n) {
    if (other == null) {
      return of(one).means(n);
    }
    if (one.equals(other)) {
      return of(one).variances(n);
    }
    double[] known = covariances.get(List.of(one, other));
    if (known == null || known.length <= n) {
      known = of(one).covariances(of(other), n);
      covariances.put(List.of(one, other), known);
    }
    return known;
  }

  /** Returns a mean or a covariance as a fraction. Asking for the largest size first saves work. */
  public Rational exact(GuardedIndex one, @Nullable GuardedIndex other, int n) {
    if (other == null) {
      return exactly(one, n).mean(n);
    }
    ExactCovariances known = exactCovariances.get(List.of(one, other));
    if (known == null || known.leaves() < n) {
      known = new ExactCovariances(n, exactly(one, n).covariances(exactly(other, n), n));
      exactCovariances.put(List.of(one, other), known);
    }
    return known.values().apply(n);
  }

  /** Returns the higher cumulants for every size up to n. */
  public Cumulants cumulants(GuardedIndex index, int n) {
    Cumulants known = cumulants.get(index);
    if (known == null || known.leaves() < n) {
      known = new Cumulants(index.toll(), model, table(index, null, n), table(index, index, n), n);
      cumulants.put(index, known);
    }
    return known;
  }

  private Recurrence of(GuardedIndex index) {
    return approximate.computeIfAbsent(index, key -> new Recurrence(key.toll(), model, workers));
  }

  private ExactRecurrence exactly(GuardedIndex index, int n) {
    ExactRecurrence known = exact.get(index);
    if (known == null || known.leaves() < n) {
      known = new ExactRecurrence(index.toll(), model, n);
      exact.put(index, known);
    }
    return known;
  }
}
