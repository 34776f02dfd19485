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
  private final CommandContext context;
  private final Invocation invocation;

  @Mixin final TestOptions options = new TestOptions();

  @Inject
  ReportCommand(CommandContext context, Invocation invocation) {
    this.invocation = invocation;
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return options.files();
  }

  @Override
  public void run() {
    Failure.unless(context.output().isFile(), Words.worded("report needs {output FILE.html}"));
    Analysis analysis = options.analysis(context.session());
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
}
