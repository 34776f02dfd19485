package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.api.GroupComparison;
import org.phylobal.api.Results;
import org.phylobal.api.SampleSummary;
import org.phylobal.app.options.GroupOptions;
import org.phylobal.app.options.HelpSection;
import org.phylobal.app.options.TestOptions;
import org.phylobal.app.output.Destination;
import org.phylobal.app.output.Failure;
import org.phylobal.app.report.ComparisonReport;
import org.phylobal.app.report.Report;
import org.phylobal.app.runtime.Invocation;
import org.phylobal.host.Words;
import org.phylobal.spi.Index;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Test trees, and write the results as one web page with pictures.",
    footer = "%nExample:%n  phylobal report tree.nwk -o report.html")
final class ReportCommand implements Subcommand {
  private final CommandContext context;
  private final Invocation invocation;

  @Mixin final TestOptions options = new TestOptions();

  @HelpSection(HelpSection.Heading.GROUPS)
  @Option(names = "--compare", description = "Compare groups of trees, in place of testing each.")
  boolean compare;

  @Mixin final GroupOptions groups = new GroupOptions();

  @Inject
  ReportCommand(CommandContext context, Invocation invocation) {
    this.invocation = invocation;
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return groups.files(options.files());
  }

  @Override
  public void run() {
    Failure.unless(context.output().isFile(), Words.worded("report needs {output FILE.html}"));
    Analysis analysis = options.analysis(context.session());
    Failure.unless(
        compare || !groups.isGiven(),
        Words.worded("{groups}, {paired} and {per-file} need {compare}"));
    if (compare) {
      writeComparison(analysis);
      return;
    }
    Report report = new Report(context.session().library(), analysis, options);
    Results<SampleSummary> summaries =
        analysis.summarise(options.input(context.session()), report::add);
    Destination page = context.output().destination();
    context.each(summaries, report::add);
    context.messages().requireSome(report.conclusion().anyTested(), "no tree could be tested");
    if (report.conclusion().trees() > 0) {
      page.write(report.html(context.messages(), invocation.text()));
    }
  }

  private void writeComparison(Analysis analysis) {
    Results<GroupComparison> results =
        groups.compare(analysis, options.input(context.session()), context.session());
    Destination page = context.output().destination();
    List<GroupComparison> rows = new ArrayList<>();
    context.each(results, rows::add);
    context
        .messages()
        .requireSome(
            rows.stream().anyMatch(row -> row.method().isPresent()),
            "the groups could not be compared");
    List<Index> indices =
        options.laws.choosesIndices()
            ? analysis.indices()
            : List.of(context.session().library().index(rows.get(0).index()));
    page.write(
        new ComparisonReport(rows, indices, options, groups)
            .html(context.messages(), invocation.text()));
  }
}
