package org.phylobal.app.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = "List, write and check plugins.",
    subcommands = {PluginListCommand.class, PluginNewCommand.class, PluginCheckCommand.class},
    footer = "%nExample:%n  phylobal plugin new my-index --id my-index")
final class PluginCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;
}
