package org.phylobal.app.cli;

import org.jspecify.annotations.Nullable;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.support.Seeds;
import picocli.CommandLine.Option;

/** The options that choose a null model and its random numbers. */
final class ModelOptions {
  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "yule (default), uniform, beta:X or alpha:X.")
  @Nullable String word;

  @Option(names = "--seed", paramLabel = "N", description = "Seed for random numbers (default: 1).")
  long seed = Seeds.DEFAULT;

  Model chosen(Subcommand command) {
    return word == null ? Model.YULE : command.catalogue().model(word);
  }
}
