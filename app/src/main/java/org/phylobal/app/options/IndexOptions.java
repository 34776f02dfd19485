package org.phylobal.app.options;

import java.util.ArrayList;
import java.util.List;
import org.phylobal.api.Analysis;
import picocli.CommandLine.Option;

/** The options that choose indices. */
@Under(Under.Heading.NULL)
public final class IndexOptions {
  @Option(
      names = {"-i", "--index"},
      split = ",",
      paramLabel = "ID",
      description = "Indices, or all (default: sackin,colless,cophenetic,cophenetic-bar).")
  List<String> ids = new ArrayList<>();

  public Analysis apply(Analysis analysis) {
    return analysis.index(ids.toArray(String[]::new));
  }
}
