package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.GroupComparison;
import org.phylobal.api.Results;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.GroupOptions;
import org.phylobal.app.options.HelpSection;
import org.phylobal.app.options.IndexOptions;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.options.UnrootedOption;
import org.phylobal.app.output.Rows;
import org.phylobal.app.report.Drawing;
import org.phylobal.app.report.Drawings;
import org.phylobal.app.results.ComparisonResults;
import org.phylobal.app.runtime.LibrarySession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Test whether one group of trees is more lopsided than another.",
      "%nTrees are rarefied to common sizes and dealt again between the groups, so no model is"
          + " assumed and the groups may differ in size. The default index is s-shape."
    },
    footer =
        "%nExamples:%n  phylobal compare tumours.nwk normals.nwk%n  phylobal compare *.tre --groups"
            + " samples.csv")
final class CompareCommand implements Subcommand {
  private final CommandContext context;

  @Mixin final IndexOptions indices = new IndexOptions();
  @Mixin final GroupOptions groups = new GroupOptions();
  @Mixin final TreeOptions trees = new TreeOptions();
  @Mixin final UnrootedOption root = new UnrootedOption();

  @Option(
      names = "--level",
      paramLabel = "ALPHA",
      description = "Level of the verdict (default: 0.05).")
  double level = 0.05;

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Random dealings, where there are too many to count (default: 10000).")
  @Nullable Integer draws;

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(names = "--seed", paramLabel = "N", description = "Seed for random numbers (default: 1).")
  long seed = 1;

  @Mixin final FormatOption format = new FormatOption();

  @Inject
  CompareCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return groups.files(trees.files());
  }

  private Results<GroupComparison> comparisons() {
    LibrarySession session = context.session();
    Analysis analysis = indices.apply(session.analysis().level(level).seed(seed));
    return groups.compare(
        draws == null ? analysis : analysis.draws(draws),
        root.apply(trees.input(session)),
        session);
  }

  @Override
  public List<Drawing> draw(BitSet rows) {
    return Drawings.ofComparisons(context.chosen(comparisons(), rows));
  }

  @Override
  public void run() {
    Results<GroupComparison> results = comparisons();
    Rows<GroupComparison> rows =
        context.output().table(format.asked(), ComparisonResults.COLUMNS, false);
    List<GroupComparison> all = new ArrayList<>();
    context.each(results, all::add);
    all.forEach(rows::add);
    context
        .messages()
        .requireSome(
            all.stream().anyMatch(row -> row.method().isPresent()),
            "the groups could not be compared");
    rows.conclude(
        () ->
            String.join(
                " ", ComparisonResults.findings(all, level, groups.perFile ? "file" : "tree")));
  }
}
