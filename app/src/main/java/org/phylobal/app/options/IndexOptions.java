package org.phylobal.app.options;

import java.util.ArrayList;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.app.output.Failure;
import org.phylobal.host.Words;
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

  @Option(
      names = "--weight",
      paramLabel = "W",
      description =
          "With a toll: what each side's index is multiplied by, where s is that side's leaves."
              + " Give one for all tolls, or one for each.")
  List<String> weights = new ArrayList<>();

  public Analysis apply(Analysis plain) {
    Failure.unless(
        weights.size() <= Math.min(1, tolls.size()) || weights.size() == tolls.size(),
        Words.worded("{weight} goes with {toll}: give one for all tolls, or one for each"));
    Analysis analysis = plain.index(ids.toArray(String[]::new));
    for (int i = 0; i < tolls.size(); i++) {
      analysis =
          weights.isEmpty()
              ? analysis.toll(tolls.get(i))
              : analysis.toll(tolls.get(i), weights.get(i % weights.size()));
    }
    return analysis;
  }
}
