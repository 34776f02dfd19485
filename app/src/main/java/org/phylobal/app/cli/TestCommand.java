package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Results;
import org.phylobal.api.TreeTest;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.TestOptions;
import org.phylobal.app.output.Rows;
import org.phylobal.app.results.Conclusion;
import org.phylobal.app.results.TestRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Test each tree against a null model.",
    footer =
        "%nExamples:%n  phylobal test tree.nwk%n  phylobal test virus.nwk --dated%n  phylobal test"
            + " run.trees --burnin 10%% --summary")
final class TestCommand implements Subcommand {
  private final CommandContext desk;

  @Mixin final TestOptions options = new TestOptions();
  @Mixin final FormatOption format = new FormatOption();

  @Inject
  TestCommand(CommandContext desk) {
    this.desk = desk;
  }

  @Override
  public List<String> inputs() {
    return options.files();
  }

  @Override
  public void run() {
    Analysis analysis = options.analysis(desk.engine());
    Input input = options.input(desk.engine());
    Conclusion findings = new Conclusion(options.nullName(analysis), options.level);
    Rows<?> rows =
        options.summary
            ? desk.write(
                analysis.summarise(input, findings::add),
                TestRow.SUMMARY,
                format,
                options.laws.exact)
            : list(analysis.test(input), findings);
    desk.messages().requireSome(findings.anyTested(), "no tree could be tested");
    if (!findings.isQualified()) {
      rows.remark(findings::sentence);
    }
    if (findings.anyTested() && (options.summary || findings.trees() > 1)) {
      rows.remark(
          () -> Conclusion.CAUTION + (options.summary ? "" : " --summary gives a short table."));
    }
    if (findings.isQualified()) {
      rows.conclude(findings::sentence);
    }
  }

  private Rows<TestRow> list(Results<TreeTest> tests, Conclusion findings) {
    Rows<TestRow> rows =
        desk.output()
            .table(format.asked(), TestRow.columns(options.trees.resolves()), options.laws.exact);
    desk.each(
        tests,
        tree -> {
          findings.add(tree);
          TestRow.of(tree).forEach(rows::add);
        });
    return rows;
  }
}
