package org.phylobal.internal.analysis.clades;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.api.Split;
import org.phylobal.internal.analysis.pipeline.FileNotices;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.analysis.pipeline.Stage;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.trees.ReadDetail;

/** The stage that lists each tree's most lopsided splits. */
public final class CladesStage implements Stage<CladesStage.Found, Split> {
  private final ModelContext context;
  private final int top;

  /** One tree's splits, and its warnings. */
  public record Found(List<Split> splits, List<String> warnings) {}

  public CladesStage(ModelContext context, int top) {
    RefusedException.unless(top >= 1, worded("{top} must be at least 1"));
    this.context = context;
    this.top = top;
  }

  @Override
  public ReadDetail detail(boolean first) {
    return ReadDetail.FULL;
  }

  @Override
  public Found work(PipelineTree prepared) {
    if (!prepared.isRooted()) {
      return new Found(List.of(), List.of("clades need a root, and " + prepared.whyUnrooted()));
    }
    SplitFinder scan =
        new SplitFinder(
            prepared.tree(),
            prepared.unresolved(),
            context.modelLaws().model(),
            context.resultFormat().level());
    List<Split> splits =
        scan.top(
            top,
            prepared.origin(),
            context.modelLaws().settings(),
            context.resultFormat().optionNames());
    return new Found(
        splits,
        Stream.concat(scan.caveats().stream(), splits.stream().map(scan::ofRoot))
            .filter(text -> !text.isEmpty())
            .toList());
  }

  @Override
  public void accept(
      PipelineTree prepared, Found found, FileNotices notes, ResultStream<Split> out) {
    found.warnings().forEach(warning -> notes.add(warning, false));
    found.splits().forEach(out::add);
  }
}
