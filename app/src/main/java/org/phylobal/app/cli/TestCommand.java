package org.phylobal.app.cli;

import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.output.Rows;
import org.phylobal.app.results.Findings;
import org.phylobal.app.results.ResultRows;
import org.phylobal.app.results.Samples;
import org.phylobal.internal.predict.Predictions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Test each tree against a null model.",
    footer =
        "%nExamples:%n  phylobal test tree.nwk%n  phylobal test run.trees --burnin 10%% --summary")
final class TestCommand extends TestingCommand {
  @Mixin FormatOption format;

  @Override
  void run() {
    Predictions laws = laws();
    TreeFeed.Plan plan = plan(laws.model(), options.model.seed, true);
    Rows rows =
        rows(format, summary ? ResultRows.SUMMARY : ResultRows.test(resolves()), options.exact);
    Samples samples = new Samples(level);
    Findings findings =
        testAll(
            laws,
            plan,
            summary
                ? samples::add
                : (specimen, results) ->
                    results.forEach(
                        result ->
                            rows.add(
                                ResultRows.test(
                                    resolves(), specimen, laws.model(), result, level))),
            file -> {
              samples.rows(file, laws.model()).forEach(rows::add);
              samples.clear();
            });
    rows.remark(findings.sentence());
    if (findings.anyTested() && (summary || findings.trees() > 1)) {
      rows.remark(Findings.CAUTION + (summary ? "" : " --summary gives a short table."));
    }
  }
}
