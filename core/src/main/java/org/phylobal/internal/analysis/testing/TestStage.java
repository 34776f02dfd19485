package org.phylobal.internal.analysis.testing;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.phylobal.api.Pitfall;
import org.phylobal.api.TreeTest;
import org.phylobal.internal.analysis.pipeline.FileNotices;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.Pitfalls;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.analysis.pipeline.Stage;
import org.phylobal.internal.indices.Directions;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.IndexSelection;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.trees.Centre;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;

/** The stage that tests each tree, with the warnings that it calls for. */
public abstract class TestStage<T> implements Stage<TreeOutcome, T> {
  final TreeTester tester;
  private final IndexSelection selection;
  private final Set<GuardedIndex> directed = new HashSet<>();
  private final Set<Pitfall> warnedOf = EnumSet.noneOf(Pitfall.class);

  TestStage(TreeTester tester, IndexSelection selection) {
    this.tester = tester;
    this.selection = selection;
  }

  /** Returns the stage whose results are the tests. */
  public static TestStage<TreeTest> ofTrees(TreeTester tester, IndexSelection selection) {
    return new TestStage<>(tester, selection) {
      @Override
      void take(TreeOutcome test, ResultStream<TreeTest> out) {
        out.add(test);
      }
    };
  }

  /** Returns whether its results have notes, in which a caveat can stand in place of a warning. */
  boolean hasNotes() {
    return true;
  }

  abstract void take(TreeOutcome test, ResultStream<T> out);

  /** Any tree's lengths may matter, to its null or as the cause of a rejection. */
  @Override
  public final ReadDetail detail(boolean first) {
    if (!first) {
      return ReadDetail.LENGTHS;
    }
    return usesTimes() ? ReadDetail.FULL : ReadDetail.OVERVIEW;
  }

  @Override
  public final boolean usesTimes() {
    return tester.nulls().dated();
  }

  @Override
  public final Tree toResolve(Tree tree) {
    return tree.isUnrooted() ? Centre.hang(tester.tidied(tree)) : tester.tidied(tree);
  }

  @Override
  public final TreeOutcome work(PipelineTree prepared) {
    return tester.test(prepared);
  }

  @Override
  public final void accept(
      PipelineTree prepared, TreeOutcome test, FileNotices notes, ResultStream<T> out) {
    ModelLaws modelLaws = tester.nulls().modelLaws();
    if (prepared.first()) {
      warnedOf.clear();
      if (prepared.isRooted() && tester.nulls().model().isPresent()) {
        Pitfalls.OF_ROOTED_TREES.stream()
            .filter(pitfall -> Pitfalls.isGrave(pitfall, prepared.unresolved(), modelLaws.model()))
            .forEach(
                pitfall ->
                    tester
                        .warning(pitfall, prepared.unresolved())
                        .ifPresent(warning -> warnOnce(pitfall, warning, notes)));
      }
    }
    test.suspected.forEach(
        (pitfall, warning) -> {
          if (Pitfalls.isWarnedOf(pitfall, prepared.tree()) || !hasNotes()) {
            warnOnce(
                pitfall,
                warning
                    + (prepared.first()
                        ? ""
                        : " (first in tree " + prepared.origin().number() + ")"),
                notes);
          }
        });
    test.warnings.forEach(warning -> notes.add(warning, false));
    if (!test.obstacle.isEmpty()) {
      notes.add("not tested: " + test.obstacle, false);
    }
    for (IndexOutcome outcome : test.outcomes) {
      outcome
          .failure()
          .ifPresent(
              failure ->
                  notes.add(
                      IndexSelection.describe(outcome.index, failure),
                      selection.isError(outcome.index, failure)));
    }
    for (IndexOutcome outcome : test.outcomes) {
      if (outcome.isRejected() && directed.add(outcome.index)) {
        Directions.doubt(outcome.index).ifPresent(out::warn);
      }
    }
    modelLaws.warnings().forEach(out::warn);
    take(test, out);
  }

  private void warnOnce(Pitfall pitfall, String warning, FileNotices notes) {
    if (Pitfalls.OF_ROOTED_TREES.contains(pitfall) && warnedOf.add(pitfall)) {
      notes.warn(warning);
    }
  }
}
