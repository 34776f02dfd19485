package org.phylobal.app.options;

import java.util.ArrayList;
import java.util.List;
import org.phylobal.api.Analysis;
import picocli.CommandLine.Option;

/** The options that choose indices. */
@HelpSection(HelpSection.Heading.NULL)
public final class IndexOptions {
  @Option(
      names = {"-i", "--index"},
      split = ",",
      paramLabel = "ID",
      description =
          "Indices; recommended, for sackin and s-shape; or all (default: sackin, colless,"
              + " cophenetic and cophenetic-bar; to compare groups, s-shape).")
  List<String> ids = new ArrayList<>();

  @Option(
      names = "--toll",
      paramLabel = "TOLL",
      description =
          "An index of your own: what a split into a >= b leaves adds, as in 'min(a,b)' or"
              + " 'name=min(a,b)'.")
  List<String> tolls = new ArrayList<>();

  public Analysis apply(Analysis plain) {
    Analysis analysis = plain.index(ids.toArray(String[]::new));
    for (String toll : tolls) {
      analysis = analysis.toll(toll);
    }
    return analysis;
  }
}
