package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Results;
import org.phylobal.api.TreeTest;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.PartOptions;
import org.phylobal.app.options.TestOptions;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Rows;
import org.phylobal.app.report.Drawing;
import org.phylobal.app.report.Drawings;
import org.phylobal.app.results.Conclusion;
import org.phylobal.app.results.TestRow;
import org.phylobal.host.Words;
import org.phylobal.spi.Index;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Test each tree against a null model.",
      "%nAn unrooted tree is rooted at its centre, and so are the null trees. For a tree with"
          + " polytomies, p is a mean over random resolutions, and only imbalance can be seen."
          + " Combs of zero-length edges count as polytomies."
    },
    footer =
        "%nExamples:%n  phylobal test tree.nwk%n  phylobal test virus.nwk --dated%n  phylobal test"
            + " run.trees --burnin 10%% --summary")
final class TestCommand implements Subcommand {
  private final CommandContext context;

  @Mixin final TestOptions options = new TestOptions();
  @Mixin final PartOptions parts = new PartOptions();
  @Mixin final FormatOption format = new FormatOption();

  @Inject
  TestCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return parts.files(options.files());
  }

  @Override
  public void run() {
    Analysis analysis = options.analysis(context.session());
    Input input = parts.apply(options.input(context.session()), context.session());
    Conclusion conclusion = new Conclusion(options.nullName(analysis), options.level);
    Rows<?> rows =
        options.summary
            ? context.write(
                analysis.summarise(input, conclusion::add),
                TestRow.SUMMARY,
                format,
                options.laws.exact)
            : list(analysis.test(input), conclusion);
    context.messages().requireSome(conclusion.anyTested(), "no tree could be tested");
    if (!conclusion.isQualified()) {
      rows.remark(conclusion::sentence);
    }
    if (conclusion.anyTested() && !parts.isGiven() && (options.summary || conclusion.trees() > 1)) {
      rows.remark(
          () ->
              Conclusion.CAUTION
                  + (options.summary ? "" : Words.worded(" {summary} gives a short table.")));
    }
    parts.remark(rows);
    if (conclusion.isQualified()) {
      rows.conclude(conclusion::sentence);
    }
  }

  private Rows<TestRow> list(Results<TreeTest> tests, Conclusion conclusion) {
    Rows<TestRow> rows =
        context
            .output()
            .table(
                format.asked(),
                parts.after(TestRow.columns(options.trees.resolves()), row -> row.tree().origin()),
                options.laws.exact);
    context.each(
        tests,
        tree -> {
          conclusion.add(tree);
          TestRow.of(tree).forEach(rows::add);
        });
    return rows;
  }

  /** Draws the tree of the first row, by each of its indices that is among the rows. */
  @Override
  public List<Drawing> draw(BitSet rows) {
    Failure.unless(
        !options.summary, Words.worded("a {summary} has no plot; plot the tests themselves"));
    Analysis analysis = options.analysis(context.session());
    List<Index> indices = analysis.indices();
    int tree = rows.nextSetBit(0) / indices.size();
    BitSet first = new BitSet();
    first.set(tree);
    TreeTest test =
        context
            .chosen(
                analysis.test(parts.apply(options.input(context.session()), context.session())),
                first)
            .get(0);
    return Drawings.ofTest(
        test,
        rows.get(tree * indices.size(), (tree + 1) * indices.size()).stream()
            .mapToObj(indices::get)
            .toList(),
        options.level);
  }
}
