package org.phylobal.app.cli;

import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.output.Destination;
import org.phylobal.app.report.Report;
import org.phylobal.app.results.Findings;
import org.phylobal.internal.predict.Predictions;
import picocli.CommandLine.Command;

@Command(
    description = "Test trees, and write the results as one web page with pictures.",
    footer = "%nExample:%n  phylobal report tree.nwk -o report.html")
final class ReportCommand extends TestingCommand {
  @Override
  void run() {
    require(output != null, "report needs -o FILE.html");
    Predictions laws = laws();
    TreeFeed.Plan plan = plan(laws.model(), options.model.seed, true);
    Destination page = destination();
    Report report = new Report(laws, level, summary, resolves());
    Findings findings = testAll(laws, plan, report::add, report::endFile);
    if (findings.trees() > 0) {
      page.write(report.html(findings, messages.all(), arguments(), plan));
    }
  }
}
