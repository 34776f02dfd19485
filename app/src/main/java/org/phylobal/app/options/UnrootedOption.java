package org.phylobal.app.options;

import org.phylobal.api.Input;
import picocli.CommandLine.Option;

/** The option that ignores a tree's root. */
@HelpSection(HelpSection.Heading.TREES)
public final class UnrootedOption {
  @Option(
      names = "--unrooted",
      description = "Ignore the root, as where a program placed it at will.")
  boolean unrooted;

  public Input apply(Input input) {
    return unrooted ? input.unrooted() : input;
  }
}
