package org.phylobal.app.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Write a script that completes commands and options in bash and zsh.",
    footer = "%nExample:%n  source <(phylobal completion)")
final class CompletionCommand extends Subcommand {
  @Override
  void run() {
    destination().write(AutoComplete.bash("phylobal", Dispatcher.commandLine()));
  }
}
