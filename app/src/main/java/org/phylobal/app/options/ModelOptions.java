package org.phylobal.app.options;

import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import picocli.CommandLine.Option;

/** The options that choose a null model and its random numbers. */
public final class ModelOptions {
  @HelpSection(HelpSection.Heading.NULL)
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "yule (default), uniform, beta:X or alpha:X.")
  @Nullable String word;

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(names = "--seed", paramLabel = "N", description = "Seed for random numbers (default: 1).")
  long seed = 1;

  public boolean isGiven() {
    return word != null;
  }

  public Analysis apply(Analysis analysis) {
    return (word == null ? analysis : analysis.model(word)).seed(seed);
  }
}
