package org.phylobal.internal.analysis.pipeline;

import org.phylobal.api.PreparedTree;
import org.phylobal.internal.trees.ReadDetail;

/** The stage whose results are the prepared trees themselves. */
public final class ReadStage implements Stage<PipelineTree, PreparedTree> {
  @Override
  public ReadDetail detail(boolean first) {
    return ReadDetail.FULL;
  }

  @Override
  public PipelineTree work(PipelineTree specimen) {
    return specimen;
  }

  @Override
  public void accept(
      PipelineTree specimen, PipelineTree work, FileNotices notes, ResultStream<PreparedTree> out) {
    out.add(specimen);
  }
}
