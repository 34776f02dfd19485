package org.phylobal.internal.analysis.testing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.IndexTest;
import org.phylobal.api.Method;
import org.phylobal.api.Verdict;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.Verdicts;
import org.phylobal.internal.laws.result.MeanAndVariance;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.support.Probability;
import org.phylobal.spi.Direction;

/** The test of one tree by one index, which {@link TreeTester} fills in as far as it can. */
public final class IndexOutcome implements IndexTest {
  final GuardedIndex index;
  @Nullable Number value;
  @Nullable Number tested;
  @Nullable MeanAndVariance moments;
  @Nullable Probability p;
  @Nullable Probability holm;
  @Nullable RuntimeException failure;

  private final ResultFormat resultFormat;
  private @Nullable Tails tails;
  private boolean high;
  private boolean bound;
  private String note = "";

  IndexOutcome(GuardedIndex index, ResultFormat resultFormat) {
    this.index = index;
    this.resultFormat = resultFormat;
  }

  void note(String more) {
    note = note.isEmpty() || more.isEmpty() ? note.concat(more) : note + "; " + more;
  }

  /** Gives the cause of a missing p, in place of any caveat. */
  void explain(String cause) {
    note = cause;
  }

  /** Takes the tails, and from them p. */
  void judge(Tails found, boolean onlyImbalance) {
    tails = found;
    high =
        (onlyImbalance && index.direction() != Direction.NEITHER)
            ? index.direction() == Direction.IMBALANCE
            : found.isHigh();
    bound = found.isBound() && high == found.isHigh();
    boolean constant = Math.min(found.lower().doubleValue(), found.upper().doubleValue()) == 1;
    if (onlyImbalance && index.direction() == Direction.NEITHER && !constant) {
      note(index.id() + " has no direction, so its tails give no p");
    } else {
      p = (high ? found.upper() : found.lower()).timesCapped(2);
    }
    note(high == found.isHigh() ? found.note() : "");
  }

  /** Returns whether p comes from the upper tail. */
  boolean isHigh() {
    return high;
  }

  boolean isRejected() {
    return p != null && p.doubleValue() <= resultFormat.level();
  }

  public GuardedIndex guardedIndex() {
    return index;
  }

  /** Returns the plugin's fault or the refusal behind a missing part. */
  public Optional<RuntimeException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public String index() {
    return index.id();
  }

  @Override
  public Optional<Number> value() {
    return resultFormat.number(value);
  }

  @Override
  public Optional<Number> testedValue() {
    return resultFormat.number(tested);
  }

  @Override
  public Optional<Number> mean() {
    return resultFormat.number(moments == null ? null : moments.mean().value());
  }

  @Override
  public Optional<Number> sd() {
    return resultFormat.number(moments == null ? null : moments.sd());
  }

  @Override
  public double z() {
    return moments == null || tested == null ? Double.NaN : moments.z(tested);
  }

  @Override
  public Optional<Method> momentsMethod() {
    return Optional.ofNullable(moments).map(MeanAndVariance::method);
  }

  @Override
  public Optional<Number> lower() {
    return resultFormat.probability(tails == null ? null : tails.lower());
  }

  @Override
  public Optional<Number> upper() {
    return resultFormat.probability(tails == null ? null : tails.upper());
  }

  @Override
  public Optional<Number> p() {
    return resultFormat.probability(p);
  }

  @Override
  public double log10P() {
    return p == null ? Double.NaN : p.log10();
  }

  @Override
  public Optional<Number> holm() {
    return resultFormat.probability(holm);
  }

  @Override
  public Optional<Number> error() {
    return resultFormat.probability(tails == null ? null : tails.error());
  }

  @Override
  public boolean isBound() {
    return bound;
  }

  @Override
  public Optional<Method> method() {
    return Optional.ofNullable(tails).map(Tails::method);
  }

  @Override
  public Optional<Verdict> verdict() {
    if (!isRejected()) {
      return p == null || bound ? Optional.empty() : Optional.of(Verdict.CONSISTENT);
    }
    return Optional.of(Verdicts.of(index.direction(), high));
  }

  @Override
  public String note() {
    return resultFormat.optionNames().render(note);
  }

  @Override
  public String toString() {
    return index()
        + ": p "
        + (bound ? "< " : "= ")
        + p().map(String::valueOf).orElse("NA")
        + verdict().map(verdict -> ", " + verdict).orElse("");
  }
}
