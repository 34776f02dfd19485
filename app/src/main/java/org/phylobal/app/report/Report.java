package org.phylobal.app.report;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.host.Installation;
import org.phylobal.app.input.Specimen;
import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Texts;
import org.phylobal.app.results.Findings;
import org.phylobal.app.results.ResultRows;
import org.phylobal.app.results.Samples;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.trial.Result;
import org.phylobal.internal.trial.Summary;

/**
 * Collects test results and writes them as one page. The template escapes every value that it is
 * given.
 */
public final class Report {
  /**
   * Files past these get a table but no pictures, and then no section, which keeps the page small.
   */
  private static final int MOST_ILLUSTRATED = 6;

  private static final int MOST_SECTIONS = 100;
  private static final int MOST_ROWS = 1500;
  private static final int MOST_WARNINGS = 300;
  private final Predictions laws;
  private final double level;
  private final boolean summarised;
  private final boolean resolved;
  private final Methods methods;
  private final List<Map<String, Object>> sections = new ArrayList<>();
  private Section current;
  private int rowsLeft = MOST_ROWS;
  private int leftOut;

  /** What is kept of one file: its summaries, and the first tree that was tested. */
  private final class Section {
    final Findings findings = new Findings(laws.model(), level);
    final Samples samples = new Samples(level);
    @Nullable Specimen shown;
    List<Result> results = List.of();
    boolean tested;
  }

  public Report(Predictions laws, double level, boolean summarised, boolean resolved) {
    this.laws = laws;
    this.level = level;
    this.summarised = summarised;
    this.resolved = resolved;
    this.methods = new Methods(laws, level);
    this.current = new Section();
  }

  /** Adds one tree's results. */
  public void add(Specimen specimen, List<Result> results) {
    current.findings.add(specimen, results);
    current.samples.add(specimen, results);
    methods.note(results);
    if (current.shown == null || (!current.tested && current.findings.anyTested())) {
      current.shown = specimen;
      current.results = results;
      current.tested = current.findings.anyTested();
    }
  }

  /** Lays out the section of a file. */
  public void endFile(String file) {
    Specimen shown = current.shown;
    if (shown != null && (sections.size() >= MOST_SECTIONS || rowsLeft <= 0)) {
      leftOut++;
    } else if (shown != null) {
      sections.add(section(file, shown));
    }
    current = new Section();
  }

  private Map<String, Object> section(String file, Specimen shown) {
    laws.settings().workers().doing("drawing " + file);
    boolean sample = current.findings.trees() > 1;
    int leaves = shown.tree().shape().leaves();
    List<List<@Nullable Object>> rows =
        sample || summarised
            ? current.samples.rows(file, laws.model())
            : current.results.stream()
                .map(result -> ResultRows.test(resolved, shown, laws.model(), result, level))
                .toList();
    Map<String, Object> section =
        new HashMap<>(
            Map.of(
                "file",
                Texts.printable(file),
                "finding",
                current.findings.sentence(),
                "sample",
                sample,
                "leaves",
                Numbers.grouped(leaves),
                "name",
                Texts.printable(shown.tree().name()),
                "number",
                shown.number()
                    + (shown.resolution() > 0 ? ", resolution " + shown.resolution() : ""),
                "table",
                table(
                    sample || summarised ? ResultRows.SUMMARY : ResultRows.test(resolved), rows)));
    if (sections.size() < MOST_ILLUSTRATED) {
      Map<Measure, Summary> summaries = current.samples.at(leaves);
      List<Map<String, Object>> figures =
          current.results.stream()
              .filter(result -> result.tails() != null)
              .flatMap(
                  result ->
                      NullFigure.of(
                          laws.at(leaves),
                          result,
                          sample ? summaries.get(result.measure()) : null,
                          level,
                          sections.size())
                          .stream())
              .toList();
      section.put("figures", figures);
      section.put("hasFigures", !figures.isEmpty());
      section.put(
          "tree", TreeFigure.of(shown.tree(), Contributions.of(laws, shown, current.results)));
    }
    return section;
  }

  private Map<String, Object> table(List<Column> columns, List<List<@Nullable Object>> all) {
    List<List<@Nullable Object>> rows = all.subList(0, Math.min(all.size(), rowsLeft));
    rowsLeft -= rows.size();
    boolean exact = laws.settings().exact();
    int[] shown =
        IntStream.range(0, columns.size())
            .filter(
                i ->
                    columns.get(i).role() == Column.Role.SHOWN
                        || List.of("leaves", "trees", "untested").contains(columns.get(i).name()))
            .toArray();
    List<Map<String, Object>> body =
        rows.stream()
            .map(
                row ->
                    Map.<String, Object>of(
                        "cells",
                        Arrays.stream(shown)
                            .mapToObj(
                                i ->
                                    Map.of(
                                        "column",
                                        columns.get(i).name(),
                                        "text",
                                        Cells.rounded(row.get(i), columns.get(i).digits(), exact),
                                        "full",
                                        Cells.full(row.get(i), exact)))
                            .toList()))
            .toList();
    List<String> notes =
        rows.stream()
            .map(row -> row.get(row.size() - 1))
            .filter(String.class::isInstance)
            .map(note -> Texts.printable(String.valueOf(note)))
            .filter(note -> !note.isEmpty())
            .distinct()
            .toList();
    return Map.of(
        "columns",
        Arrays.stream(shown)
            .mapToObj(
                i ->
                    Map.of(
                        "name",
                        columns.get(i).name(),
                        "words",
                        columns.get(i).name().replace('_', ' ')))
            .toList(),
        "rows",
        body,
        "notes",
        notes,
        "cut",
        rows.size() < all.size());
  }

  /** Returns the page. */
  public String html(
      Findings findings, List<String> warnings, List<String> arguments, TreeFeed.Plan plan) {
    Map<String, Object> page =
        new HashMap<>(
            Map.of(
                "finding",
                findings.sentence(),
                "caution",
                findings.trees() > 1 && findings.anyTested() ? Findings.CAUTION : "",
                "warnings",
                warnings.stream().limit(MOST_WARNINGS).map(Texts::printable).toList(),
                "sections",
                sections,
                "several",
                sections.size() > 1,
                "leftOut",
                leftOut == 0 ? "" : Texts.count(leftOut, "further file"),
                "methods",
                methods.paragraph(plan),
                "references",
                methods.references(),
                "command",
                Stream.concat(Stream.of("phylobal"), arguments.stream())
                    .map(Report::quoted)
                    .collect(Collectors.joining(" ")),
                "version",
                Installation.version()));
    page.put("moreWarnings", warnings.size() > MOST_WARNINGS);
    page.put("level", Cells.rounded(level, 3, false));
    page.put("model", Findings.nameOf(laws.model()));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .defaultValue("")
        .withLoader(
            name -> new StringReader(Installation.resource(Report.class, name + ".mustache")))
        .compile(Installation.resource(Report.class, "page.mustache"))
        .execute(page);
  }

  /** Quotes a word as a POSIX shell needs it. */
  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+")
        ? word
        : "'" + Texts.printable(word).replace("'", "'\\''") + "'";
  }
}
