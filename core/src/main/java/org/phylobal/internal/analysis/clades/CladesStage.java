package org.phylobal.internal.analysis.clades;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Split;
import org.phylobal.internal.analysis.pipeline.FileNotices;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.analysis.pipeline.Stage;
import org.phylobal.internal.laws.simulation.NodeTimes;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.prepare.MinimalEdges;
import org.phylobal.internal.trees.prepare.PrepareOptions;

/** The stage that lists the nodes that stand out in each tree. */
public final class CladesStage implements Stage<CladesStage.Found, Split> {
  private final ModelContext context;
  private final PrepareOptions steps;
  private final Wanted wanted;

  /**
   * What to list.
   *
   * @param fewest the least number of leaves of a clade, or 0 for the search's own
   * @param dated whether to look for fast clades, in place of lopsided splits
   */
  public record Wanted(int top, int fewest, boolean dated) {}

  /** One tree's splits, and its warnings. */
  public record Found(List<Split> splits, List<String> warnings) {}

  public CladesStage(ModelContext context, PrepareOptions steps, Wanted wanted) {
    RefusedException.unless(wanted.top >= 1, worded("{top} must be at least 1"));
    this.context = context;
    this.steps = steps;
    this.wanted = wanted;
  }

  @Override
  public ReadDetail detail(boolean first) {
    return ReadDetail.FULL;
  }

  @Override
  public boolean usesTimes() {
    return wanted.dated;
  }

  @Override
  public boolean usesSizes() {
    return !wanted.dated;
  }

  @Override
  public boolean numbersNodes() {
    return true;
  }

  @Override
  public @Nullable Tree toResolve(Tree tree) {
    return tree.isUnrooted()
        ? null
        : steps.minimalEdges(tree, false).map(edges -> edges.collapse(tree)).orElse(tree);
  }

  @Override
  public Found work(PipelineTree prepared) {
    if (!prepared.isRooted()) {
      return new Found(List.of(), List.of("clades need a root, and " + prepared.whyUnrooted()));
    }
    Optional<MinimalEdges> minimal = steps.minimalEdges(prepared.unresolved(), wanted.dated);
    Tree placed = prepared.tree().placed();
    Tree tree =
        minimal
            .filter(edges -> prepared.origin().resolution() == 0)
            .map(edges -> edges.collapse(placed))
            .orElse(placed);
    Optional<String> lacking = wanted.dated ? NodeTimes.lacking(tree) : Optional.empty();
    if (lacking.isPresent()) {
      return new Found(List.of(), List.of(lacking.get()));
    }
    CladeSearch search =
        wanted.dated
            ? new FastCladeFinder(tree, context.modelLaws().settings())
            : new SplitFinder(
                tree, prepared.unresolved(), context.modelLaws(), context.resultFormat().level());
    List<Split> splits =
        search.top(
            wanted.top, wanted.fewest, prepared.origin(), context.resultFormat().optionNames());
    return new Found(
        splits.stream()
            .map(
                split -> minimal.map(edges -> FoundSplit.noting(split, edges.note())).orElse(split))
            .toList(),
        search.warnings(splits));
  }

  @Override
  public void accept(
      PipelineTree prepared, Found found, FileNotices notes, ResultStream<Split> out) {
    found.warnings().forEach(warning -> notes.add(warning, false));
    found.splits().forEach(out::add);
  }
}
