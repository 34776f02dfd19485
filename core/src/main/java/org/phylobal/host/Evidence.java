package org.phylobal.host;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.phylobal.api.NullDistribution;
import org.phylobal.api.PreparedTree;
import org.phylobal.api.Split;
import org.phylobal.api.TestedAs;
import org.phylobal.api.TreeTest;
import org.phylobal.internal.analysis.clades.SplitFinder;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.PublicErrors;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.analysis.tables.Distributions;
import org.phylobal.internal.analysis.testing.TreeNull;
import org.phylobal.internal.analysis.testing.TreeOutcome;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;

/** What lies behind the test of a tree, for pictures. */
public final class Evidence {
  private final TreeOutcome test;
  private final Optional<TreeNull> against;

  public Evidence(TreeTest test) {
    this.test = (TreeOutcome) test;
    this.against = this.test.nullUsed();
  }

  /** Returns the tree as it was tested. */
  public PreparedTree tree() {
    return test.shown();
  }

  /** Returns the null that an index with tails was compared with. */
  public NullDistribution distribution(String index) {
    return PublicErrors.translate(
        test.tester().resultFormat().optionNames(),
        () ->
            Distributions.whole(
                index,
                test.origin().leaves(),
                against.orElseThrow().picture(test.index(index).guardedIndex()),
                false));
  }

  /** Returns the most lopsided splits, if the tree is rooted and its null is a model. */
  public List<Split> splits(int top) {
    PipelineTree prepared = test.prepared();
    ModelLaws laws = test.tester().nulls().modelLaws().unforced();
    ResultFormat resultFormat = test.tester().resultFormat();
    return !prepared.isRooted() || test.model().isEmpty()
        ? List.of()
        : PublicErrors.translate(
            resultFormat.optionNames(),
            () ->
                new SplitFinder(
                        prepared.tree(), prepared.unresolved(), laws.model(), resultFormat.level())
                    .top(top, test.origin(), laws.settings(), resultFormat.optionNames()));
  }

  /**
   * Uses the first tested recursive index whose means are known, and one with a direction if there
   * is one.
   */
  public Optional<Contributions> contributions() {
    ModelLaws laws = test.tester().nulls().modelLaws();
    Shape shape = tree().shape();
    return laws.indices().stream()
        .filter(
            guarded ->
                test.testedAs() == TestedAs.ROOTED && test.index(guarded.id()).p().isPresent())
        .sorted(Comparator.comparing(guarded -> guarded.direction() == Direction.NEITHER))
        .filter(
            guarded ->
                guarded.isRecursive() && laws.at(shape.leaves()).meanTotal(guarded).isPresent())
        .findFirst()
        .map(guarded -> new Contributions(laws, guarded, shape));
  }
}
