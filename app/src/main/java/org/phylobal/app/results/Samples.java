package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.input.Specimen;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.trial.Result;
import org.phylobal.internal.trial.Summary;

/** The summaries of one file's trees, by size and index. */
public final class Samples {
  private final double level;
  private final NavigableMap<Integer, Map<Measure, Summary>> sizes = new TreeMap<>();

  public Samples(double level) {
    this.level = level;
  }

  /** Adds one tree's results. */
  public void add(Specimen specimen, List<Result> results) {
    Map<Measure, Summary> summaries =
        sizes.computeIfAbsent(specimen.tree().shape().leaves(), leaves -> new LinkedHashMap<>());
    for (Result result : results) {
      summaries
          .computeIfAbsent(result.measure(), measure -> new Summary(level))
          .add(result, specimen.weight());
    }
  }

  /** Returns the summaries of one size. */
  public Map<Measure, Summary> at(int leaves) {
    return sizes.getOrDefault(leaves, Map.of());
  }

  /** Returns a row for each size and index. */
  public List<List<@Nullable Object>> rows(String file, Model model) {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    sizes.forEach(
        (leaves, summaries) ->
            summaries.forEach(
                (measure, summary) ->
                    rows.add(ResultRows.summary(file, leaves, model, measure, summary))));
    return rows;
  }

  public void clear() {
    sizes.clear();
  }
}
