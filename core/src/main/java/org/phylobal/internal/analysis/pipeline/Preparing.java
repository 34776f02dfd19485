package org.phylobal.internal.analysis.pipeline;

import org.phylobal.api.PreparedTree;
import org.phylobal.internal.trees.ReadDetail;

/** The stage whose results are the prepared trees themselves. */
public final class Preparing implements Stage<Specimen, PreparedTree> {
  @Override
  public ReadDetail detail(boolean first) {
    return ReadDetail.FULL;
  }

  @Override
  public Specimen work(Specimen specimen) {
    return specimen;
  }

  @Override
  public void accept(Specimen specimen, Specimen work, FileNotes notes, Outflow<PreparedTree> out) {
    out.add(specimen);
  }
}
