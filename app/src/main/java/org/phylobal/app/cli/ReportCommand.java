package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Results;
import org.phylobal.api.SampleSummary;
import org.phylobal.app.options.TestOptions;
import org.phylobal.app.output.Destination;
import org.phylobal.app.output.Failure;
import org.phylobal.app.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

@Command(
    description = "Test trees, and write the results as one web page with pictures.",
    footer = "%nExample:%n  phylobal report tree.nwk -o report.html")
final class ReportCommand implements Subcommand {
  private final Desk desk;

  @Mixin final TestOptions options = new TestOptions();
  @CommandLine.Spec @Nullable CommandSpec spec;

  @Inject
  ReportCommand(Desk desk) {
    this.desk = desk;
  }

  @Override
  public List<String> inputs() {
    return options.files();
  }

  @Override
  public void run() {
    Failure.unless(desk.output().isFile(), "report needs -o FILE.html");
    Analysis analysis = options.analysis(desk.engine());
    Report report = new Report(desk.engine().library(), analysis, options);
    Results<SampleSummary> summaries =
        analysis.summarise(options.input(desk.engine()), report::add);
    Destination page = desk.output().destination();
    desk.each(summaries, report::add);
    desk.messages().requireSome(report.findings().anyTested(), "no tree could be tested");
    if (report.findings().trees() > 0) {
      page.write(
          report.html(
              desk.messages().all(),
              Objects.requireNonNull(spec).root().commandLine().getParseResult().originalArgs()));
    }
  }
}
