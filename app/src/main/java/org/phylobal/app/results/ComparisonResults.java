package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phylobal.api.GroupComparison;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.host.Words;

/** The columns of comparisons, and their finding in words. */
public final class ComparisonResults {
  /** The columns, for every format and for the report. */
  public static final List<Column<GroupComparison>> COLUMNS =
      List.of(
          Column.text("index", GroupComparison::index),
          Column.text("group", GroupComparison::group).context(),
          Column.text("other", GroupComparison::other).context(),
          Column.count("trees", GroupComparison::trees).context(),
          Column.count("other_trees", GroupComparison::otherTrees).context(),
          Column.count("left_out", GroupComparison::leftOut).context("0"),
          size("leaves_low", GroupComparison::leavesLow),
          size("leaves_high", GroupComparison::leavesHigh),
          Column.real("z", GroupComparison::z).digits(3),
          Column.real("other_z", GroupComparison::otherZ).digits(3),
          Column.real("difference", GroupComparison::difference).digits(3),
          Column.real("se", GroupComparison::standardError).digits(3),
          probability("p", GroupComparison::p),
          probability("p_holm", GroupComparison::holm),
          Column.<GroupComparison>flag(
                  "p_is_bound", row -> row.method().map(method -> row.isBound()))
              .hidden(),
          Column.text("method", GroupComparison::method),
          Column.text("verdict", GroupComparison::verdict),
          Column.text("note", GroupComparison::note).footnote());

  private static final int MOST_PAIRS = 6;

  private ComparisonResults() {}

  private static Column<GroupComparison> size(String name, ToIntFunction<GroupComparison> leaves) {
    return Column.<GroupComparison>count(
            name, row -> Optional.of(leaves.applyAsInt(row)).filter(size -> size > 0))
        .hidden();
  }

  private static Column<GroupComparison> probability(
      String name, ToDoubleFunction<GroupComparison> p) {
    return Column.<GroupComparison>real(
            name, row -> Cells.probability(Optional.of(p.applyAsDouble(row)), row.isBound()))
        .digits(3);
  }

  /**
   * Returns the finding in sentences, the main one first. A pair of groups is judged by its index
   * with the least p, and only the first pair is named unless others differ.
   *
   * @param unit what was counted: "tree" or "file"
   */
  public static List<String> findings(List<GroupComparison> rows, double level, String unit) {
    Map<List<String>, GroupComparison> best = new LinkedHashMap<>();
    List<GroupComparison> tested =
        rows.stream()
            .filter(row -> row.method().isPresent())
            .sorted(Comparator.comparingDouble(GroupComparison::p))
            .toList();
    tested.forEach(row -> best.putIfAbsent(List.of(row.group(), row.other()), row));
    if (best.isEmpty()) {
      return List.of("The groups could not be compared.");
    }
    long differing = best.values().stream().filter(row -> row.holm() <= level).count();
    long named = Math.max(1, Math.min(MOST_PAIRS, differing));
    List<String> findings =
        best.values().stream()
            .limit(named)
            .flatMap(
                row ->
                    Stream.of(
                        claim(row, level) + " (" + evidence(row, tested.size()) + ").",
                        sizes(row, unit)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (best.size() > named) {
      findings.add(
          differing > named
              ? "In all, " + differing + " of " + best.size() + " pairs of groups differ."
              : "No other pair of groups was found to differ.");
    }

    if (tested.stream().anyMatch(row -> row.p() <= level && row.holm() > level)) {
      findings.add(
          "A row whose p is under the level while its p_holm is not could well be chance, given the"
              + " number of comparisons.");
    }
    return findings;
  }

  private static String claim(GroupComparison row, double level) {
    String group = "'" + row.group() + "'";
    String other = "'" + row.other() + "'";
    String amount = Cells.rounded(Math.abs(row.difference()), 2) + " standard deviations";

    if (row.holm() > level && (row.leastP() > level || row.isBound())) {
      return "The comparison cannot tell whether "
          + group
          + " and "
          + other
          + " differ, as it has too few "
          + (row.leastP() > level ? "trees" : "draws")
          + " to reach the level";
    }
    if (row.holm() > level) {
      return "No difference in shape was found between "
          + group
          + " and "
          + other
          + ": they lie "
          + amount
          + " apart, with a standard error of "
          + Cells.rounded(row.standardError(), 2);
    }
    String how =
        switch (row.verdict().orElseThrow()) {
          case IMBALANCED -> "are more lopsided";
          case BALANCED -> "are more balanced";
          case HIGH -> "have higher values";
          case LOW, CONSISTENT -> "have lower values";
        };
    return "The trees of " + group + " " + how + " than those of " + other + ", by " + amount;
  }

  private static String evidence(GroupComparison row, int tests) {
    String p = Cells.rounded(Cells.probability(Optional.of(row.holm()), row.isBound()), 2);
    return row.index()
        + ", p "
        + (row.isBound() ? "< " + p.substring(1) : "= " + p)
        + (tests > 1 ? " after Holm's adjustment for " + tests + " comparisons" : "");
  }

  private static String sizes(GroupComparison row, String unit) {
    return Words.grouped(row.trees())
        + " and "
        + Words.counted(row.otherTrees(), unit)
        + " were compared at "
        + (row.leavesLow() == row.leavesHigh() ? "" : Words.grouped(row.leavesLow()) + " to ")
        + Words.grouped(row.leavesHigh())
        + " leaves, and "
        + (row.leftOut() == 0 ? "none" : Words.grouped(row.leftOut()))
        + (row.leftOut() > 1 ? " were" : " was")
        + " left out.";
  }
}
