package org.phylobal.internal.laws;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.moments.Formulary;
import org.phylobal.internal.laws.moments.Recurrences;
import org.phylobal.internal.laws.result.Settings;
import org.phylobal.internal.support.SoftLruCache;

/** What one model predicts for some indices, at any size. Recent sizes are remembered. */
public final class Predictions {
  private static final int SIZES_REMEMBERED = 1024;

  private final Recurrences recurrences;
  private final Formulary formulary;
  private final Links links;
  final SharedLaws shared;
  private final Settings settings;
  private final List<GuardedIndex> measures;
  private final SoftLruCache<Long, Prediction> sizes = new SoftLruCache<>(SIZES_REMEMBERED);

  /** Takes a way to find other indices by id, for their closed forms. */
  public Predictions(
      GuardedModel model,
      List<GuardedIndex> measures,
      Settings settings,
      Function<String, Optional<GuardedIndex>> installed) {

    this.recurrences = new Recurrences(model, settings.workers());
    this.formulary = new Formulary(recurrences, installed);
    this.shared = new SharedLaws(recurrences, settings.workers());
    this.links = new Links(installed, formulary::warn);
    this.settings = settings;
    this.measures = measures;
  }

  private Predictions(Predictions like, Settings settings) {
    this.recurrences = like.recurrences;
    this.formulary = like.formulary;
    this.links = like.links;
    this.shared = like.shared;
    this.settings = settings;
    this.measures = like.measures;
  }

  /** Returns the same in decimals, and by the best methods. */
  public Predictions unforced() {
    return new Predictions(
        this,
        new Settings(null, null, false, settings.seed(), settings.draws(), settings.workers()));
  }

  public GuardedModel model() {
    return recurrences.model();
  }

  public List<GuardedIndex> measures() {
    return measures;
  }

  /**
   * Returns the link by which an index gets its law, unless trees were asked to be drawn or listed.
   */
  public Optional<Link> link(GuardedIndex measure) {
    return settings.tails() == Method.SIMULATION || settings.tails() == Method.ENUMERATION
        ? Optional.empty()
        : links.of(measure);
  }

  /** Returns the indices, and those that they follow. */
  public List<GuardedIndex> measured() {
    return Stream.concat(
            measures.stream(),
            measures.stream().flatMap(measure -> link(measure).map(Link::base).stream()))
        .distinct()
        .toList();
  }

  public Settings settings() {
    return settings;
  }

  public Recurrences recurrences() {
    return recurrences;
  }

  public Formulary formulary() {
    return formulary;
  }

  /** Returns the laws of one size. */
  public Prediction at(long leaves) {
    return at(leaves, false);
  }

  /** Returns the laws of trees that are rooted as drawn, or at their centres. */
  public Prediction at(long leaves, boolean centred) {
    return sizes.get(
        centred ? -leaves : leaves,
        key -> {
          model().requireSound(leaves);
          return new Prediction(this, leaves, centred);
        });
  }
}
