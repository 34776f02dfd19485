package org.phylobal.internal.predict;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.law.Settings;
import org.phylobal.internal.moments.Formulary;
import org.phylobal.internal.moments.Recurrences;
import org.phylobal.internal.support.Recent;

/** What one model predicts for some indices, at any size. Recent sizes are remembered. */
public final class Predictions {
  private static final int SIZES_REMEMBERED = 1024;

  private final Recurrences recurrences;
  private final Formulary formulary;
  private final Settings settings;
  private final List<Measure> measures;
  private final Recent<Long, Prediction> sizes = new Recent<>(SIZES_REMEMBERED);

  /** Takes a way to find other indices by id, for their closed forms. */
  public Predictions(
      Model model,
      List<Measure> measures,
      Settings settings,
      Function<String, Optional<Measure>> installed) {

    this.recurrences = new Recurrences(model, settings.workers());
    this.formulary = new Formulary(recurrences, installed);
    this.settings = settings;
    this.measures = measures;
  }

  private Predictions(Predictions like, Settings settings) {
    this.recurrences = like.recurrences;
    this.formulary = like.formulary;
    this.settings = settings;
    this.measures = like.measures;
  }

  /** Returns the same in decimals, and by the best methods. */
  public Predictions unforced() {
    return new Predictions(
        this,
        new Settings(null, null, false, settings.seed(), settings.draws(), settings.workers()));
  }

  public Model model() {
    return recurrences.model();
  }

  public List<Measure> measures() {
    return measures;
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
          return new Prediction(recurrences, formulary, settings, measures, leaves, centred);
        });
  }
}
