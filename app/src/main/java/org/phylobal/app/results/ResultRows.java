package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.input.Specimen;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.app.output.Texts;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.law.Moments;
import org.phylobal.internal.law.Tails;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.trial.Result;
import org.phylobal.internal.trial.Summary;

/** The columns and cells of tests, for every format and for the report. */
public final class ResultRows {
  /** The columns of a summary. */
  public static final List<Column> SUMMARY =
      List.of(
          context("file"),
          context("leaves"),
          context("model"),
          Column.shown("index"),
          context("trees"),
          context("untested"),
          Column.shown("value_median"),
          Column.shown("value_low"),
          Column.shown("value_high"),
          Column.shown("z_median", 3),
          Column.shown("p_median", 3),
          Column.shown("share_low", 3),
          Column.shown("share_high", 3));

  private static final List<Column> TAIL_COLUMNS =
      List.of(
          hidden("p_lower"),
          hidden("p_upper"),
          Column.shown("p", 3),
          hidden("log10_p"),
          Column.shown("p_holm", 3),
          hidden("p_error"),
          hidden("p_is_bound"),
          Column.shown("method"));

  private ResultRows() {}

  private static Column context(String name) {
    return Column.of(name, Column.Role.CONTEXT);
  }

  private static Column hidden(String name) {
    return Column.of(name, Column.Role.HIDDEN);
  }

  /** Returns the columns that say which tree a row is about, and then some others. */
  public static List<Column> about(boolean resolved, List<Column> others) {
    List<Column> columns =
        new ArrayList<>(
            List.of(context("file"), context("tree"), context("name"), context("leaves")));
    if (resolved) {
      columns.add(3, context("resolution"));
    }
    columns.addAll(others);
    return columns;
  }

  /** Returns the cells that say which tree a row is about, and then some others. */
  public static List<@Nullable Object> about(
      boolean resolved, Specimen specimen, @Nullable Object... others) {
    List<@Nullable Object> cells = new ArrayList<>(others.length + 5);
    Collections.addAll(cells, specimen.file(), specimen.number(), specimen.tree().name());
    if (resolved) {
      cells.add(specimen.resolution() == 0 ? null : specimen.resolution());
    }
    cells.add(specimen.tree().shape().leaves());
    Collections.addAll(cells, others);
    return cells;
  }

  /** Returns the columns of a test. */
  public static List<Column> test(boolean resolved) {
    List<Column> columns =
        about(
            resolved,
            List.of(
                context("model"),
                Column.shown("index"),
                Column.shown("value"),
                Column.shown("mean", 5),
                Column.shown("sd", 4),
                Column.shown("z", 3)));
    columns.addAll(TAIL_COLUMNS);
    columns.addAll(
        List.of(
            hidden("moments_method"),
            Column.shown("verdict"),
            Column.of("note", Column.Role.FOOTNOTE)));
    return columns;
  }

  /** Returns the cells of a test. */
  public static List<@Nullable Object> test(
      boolean resolved, Specimen specimen, Model model, Result result, double level) {
    Moments moments = result.moments();
    Tails tails = result.tails();
    List<@Nullable Object> cells =
        about(
            resolved,
            specimen,
            model.label(),
            result.measure().id(),
            result.value(),
            moments == null ? null : moments.mean().value(),
            moments == null ? null : moments.sd(),
            result.z());
    cells.addAll(
        tails == null
            ? Collections.<@Nullable Object>nCopies(TAIL_COLUMNS.size(), null)
            : Rows.cells(
                tails.lower(),
                tails.upper(),
                p(result),
                tails.twoSided().log10(),
                bounded(result.holm(), tails),
                tails.error(),
                tails.isBound(),
                tails.method()));
    cells.addAll(
        Rows.cells(
            moments == null ? null : moments.method(),
            result.verdict(level).orElse(null),
            Texts.FLAGS.render(result.note())));
    return cells;
  }

  /** Returns the cells of a summary. */
  public static List<@Nullable Object> summary(
      String file, int leaves, Model model, Measure measure, Summary summary) {
    Optional<Result> median = summary.atQuantile(0.5);
    return Rows.cells(
        file,
        leaves,
        model.label(),
        measure.id(),
        summary.trees(),
        summary.untested(),
        median.map(Result::value).orElse(null),
        summary.atQuantile(0.025).map(Result::value).orElse(null),
        summary.atQuantile(0.975).map(Result::value).orElse(null),
        median.map(Result::z).orElse(null),
        summary.atMedianP().map(ResultRows::p).orElse(null),
        summary.shareLow(),
        summary.shareHigh());
  }

  private static @Nullable Object p(Result result) {
    Tails tails = result.tails();
    return tails == null ? null : bounded(tails.twoSided(), tails);
  }

  static @Nullable Object bounded(@Nullable Probability p, Tails tails) {
    return p != null && tails.isBound() ? new Cells.Bound(p) : p;
  }
}
