package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Origin;
import org.phylobal.api.PreparedTree;
import org.phylobal.api.Results;
import org.phylobal.api.Split;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.HelpSection;
import org.phylobal.app.options.ModelOptions;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.output.Failure;
import org.phylobal.app.report.Drawing;
import org.phylobal.app.report.Drawings;
import org.phylobal.app.results.SplitColumns;
import org.phylobal.app.results.TreeColumns;
import org.phylobal.host.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "List each tree's most lopsided splits, or the clades that grew fastest.",
    footer = "%nExamples:%n  phylobal clades tree.nwk --top 5%n  phylobal clades virus.nwk --dated")
final class CladesCommand implements Subcommand {
  private final CommandContext context;

  @Option(names = "--top", paramLabel = "K", description = "How many splits to list (default: 10).")
  int top = 10;

  @Option(
      names = "--min-leaves",
      paramLabel = "N",
      description = "List only clades of at least N leaves (default: 3 if dated).")
  @Nullable Integer fewest;

  @HelpSection(HelpSection.Heading.NULL)
  @Option(
      names = "--dated",
      description =
          "Lengths are times: find the clades that split more often than their contemporaries.")
  boolean dated;

  @Option(
      names = "--level",
      paramLabel = "ALPHA",
      description = "Warn if no split could reach this level (default: 0.05).")
  double level = 0.05;

  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final TreeOptions trees = new TreeOptions();

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Trees to simulate, if dated or too large for the exact adjustment.")
  @Nullable Integer draws;

  @Mixin final FormatOption format = new FormatOption();

  @Inject
  CladesCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return trees.files();
  }

  private Analysis analysis() {
    Analysis chosen = model.apply(context.session().analysis()).level(level);
    Analysis drawn = draws == null ? chosen : chosen.draws(draws);
    return dated ? drawn.dated() : drawn;
  }

  private Results<Split> splits() {
    Input input = trees.input(context.session());
    return fewest == null ? analysis().clades(input, top) : analysis().clades(input, top, fewest);
  }

  /** Draws the tree of the first row, with those of its nodes that are among the rows. */
  @Override
  public List<Drawing> draw(BitSet rows) {
    List<Split> chosen =
        context.chosen(splits(), rows.get(0, rows.nextSetBit(0) + Math.min(top, rows.length())));
    Origin origin = chosen.get(0).origin();
    try (Results<PreparedTree> all = analysis().read(trees.input(context.session())).keepGoing()) {
      PreparedTree tree =
          all.stream()
              .filter(found -> found.origin().equals(origin))
              .findFirst()
              .orElseThrow(
                  () -> Failure.usage(Words.worded("this tree cannot be plotted with {resolve}")));
      return List.of(
          Drawings.ofClades(
              tree,
              chosen.stream().filter(split -> split.origin().equals(origin)).toList(),
              dated,
              level));
    }
  }

  @Override
  public void run() {
    Analysis analysis = analysis();
    context
        .writeSome(
            splits(),
            TreeColumns.before(
                Split::origin, trees.resolves(), SplitColumns.of(analysis.model(), dated)),
            format,
            split -> true,
            "no tree has a split to list")
        .remark(
            () ->
                "p_adjusted allows for having looked at every "
                    + (dated ? "clade" : "split")
                    + ", and is the one to quote.");
  }
}
