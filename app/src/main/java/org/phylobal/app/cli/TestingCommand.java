package org.phylobal.app.cli;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.phylobal.app.input.FileNotes;
import org.phylobal.app.input.Specimen;
import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.results.Findings;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.internal.prepare.Pitfalls;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;
import org.phylobal.internal.trial.Result;
import org.phylobal.internal.trial.Tester;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that tests trees. */
abstract class TestingCommand extends TreeCommand {
  @Mixin LawOptions options;

  @Option(
      names = "--level",
      paramLabel = "ALPHA",
      description = "Level of the verdict (default: 0.05).")
  double level = 0.05;

  @Option(names = "--summary", description = "One row for each file, size and index.")
  boolean summary;

  final Predictions laws() {
    require(level > 0 && level < 1, "--level must lie between 0 and 1");
    return options.laws(this, LawOptions.FOR_MOMENTS, LawOptions.FOR_TAILS);
  }

  /** Tests every tree, with the warnings that it calls for, and returns what was found. */
  final Findings testAll(
      Predictions laws,
      TreeFeed.Plan plan,
      BiConsumer<Specimen, List<Result>> results,
      Consumer<String> endOfFile) {
    Tester tester = new Tester(laws);
    Findings findings = new Findings(laws.model(), level);
    feed.run(
        plan,
        new TreeFeed.Sink() {
          @Override
          public void accept(Specimen specimen, FileNotes notes) {
            Tree first = specimen.unresolved();
            if (first != null && first.rootedness() == Rootedness.ROOTED) {
              Pitfalls.OF_ROOTED_TREES.stream()
                  .filter(pitfall -> Pitfalls.isGrave(pitfall, first, laws.model()))
                  .forEach(pitfall -> Pitfalls.warning(pitfall, first).ifPresent(notes::warn));
            }
            String obstacle = specimen.obstacle();
            if (!obstacle.isEmpty()) {
              notes.add("not tested: " + obstacle, false);
            }
            List<Result> tested = tester.test(specimen.tree().shape(), obstacle);
            for (Result result : tested) {
              RuntimeException failure = result.failure();
              if (failure != null) {
                notes.add(
                    IndexOption.describe(result.measure(), failure),
                    options.indices.isError(result.measure(), failure));
              }
            }
            findings.add(specimen, tested);
            results.accept(specimen, tested);
          }

          @Override
          public void endFile(String file) {
            endOfFile.accept(file);
          }
        });
    requireSome(findings.anyTested(), "no tree could be tested");
    return findings;
  }
}
