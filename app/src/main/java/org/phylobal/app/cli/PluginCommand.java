package org.phylobal.app.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "List, write and check plugins.",
    footer = "%nExample:%n  phylobal plugin new my-index --id my-index")
final class PluginCommand {
  static final List<Class<?>> PARTS =
      List.of(PluginListCommand.class, PluginNewCommand.class, PluginCheckCommand.class);

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
