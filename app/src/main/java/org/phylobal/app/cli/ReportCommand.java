package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.api.Results;
import org.phylobal.api.SampleSummary;
import org.phylobal.app.options.TestOptions;
import org.phylobal.app.output.Destination;
import org.phylobal.app.output.Failure;
import org.phylobal.app.report.Report;
import org.phylobal.app.runtime.Invocation;
import org.phylobal.host.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Test trees, and write the results as one web page with pictures.",
    footer = "%nExample:%n  phylobal report tree.nwk -o report.html")
final class ReportCommand implements Subcommand {
  private final CommandContext desk;
  private final Invocation invocation;

  @Mixin final TestOptions options = new TestOptions();

  @Inject
  ReportCommand(CommandContext desk, Invocation invocation) {
    this.invocation = invocation;
    this.desk = desk;
  }

  @Override
  public List<String> inputs() {
    return options.files();
  }

  @Override
  public void run() {
    Failure.unless(desk.output().isFile(), Words.worded("report needs {output FILE.html}"));
    Analysis analysis = options.analysis(desk.engine());
    Report report = new Report(desk.engine().library(), analysis, options);
    Results<SampleSummary> summaries =
        analysis.summarise(options.input(desk.engine()), report::add);
    Destination page = desk.output().destination();
    desk.each(summaries, report::add);
    desk.messages().requireSome(report.findings().anyTested(), "no tree could be tested");
    if (report.findings().trees() > 0) {
      page.write(report.html(desk.messages().all(), invocation.text()));
    }
  }
}
