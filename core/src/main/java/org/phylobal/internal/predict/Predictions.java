package org.phylobal.internal.predict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.law.Settings;
import org.phylobal.internal.moments.Formulary;
import org.phylobal.internal.moments.Recurrences;

/** What one model predicts for some indices, at any size. Recent sizes are remembered. */
public final class Predictions {
  private static final int SIZES_REMEMBERED = 1024;

  private final Recurrences recurrences;
  private final Formulary formulary;
  private final Settings settings;
  private final List<Measure> measures;
  private final Map<Long, Prediction> sizes = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Takes a way to find other indices by id, for their closed forms, and where to send warnings.
   */
  public Predictions(
      Model model,
      List<Measure> measures,
      Settings settings,
      Function<String, Optional<Measure>> installed,
      Consumer<String> warnings) {

    this.recurrences = new Recurrences(model, settings.workers());
    this.formulary = new Formulary(recurrences, installed, warnings);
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

  public Formulary formulary() {
    return formulary;
  }

  /** Returns the laws of one size. */
  public Prediction at(long leaves) {
    return at(leaves, false);
  }

  /** Returns the laws of trees that are rooted as drawn, or at their centres. */
  public synchronized Prediction at(long leaves, boolean centred) {
    long key = centred ? -leaves : leaves;
    Prediction laws = sizes.get(key);
    if (laws == null) {
      model().requireSound(leaves);
      laws = new Prediction(recurrences, formulary, settings, measures, leaves, centred);
      sizes.put(key, laws);
      if (sizes.size() > SIZES_REMEMBERED) {
        sizes.remove(sizes.keySet().iterator().next());
      }
    }
    return laws;
  }
}
