package org.phylobal.app.cli;

import com.google.inject.Inject;
import org.phylobal.app.output.Output;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Write a script that completes commands and options in bash and zsh.",
    footer = "%nExample:%n  source <(phylobal completion)")
final class CompletionCommand implements Subcommand {
  private final Commands commands;
  private final Output output;

  @Inject
  CompletionCommand(Commands commands, Output output) {
    this.commands = commands;
    this.output = output;
  }

  @Override
  public void run() {
    output.destination().write(AutoComplete.bash("phylobal", commands.all()));
  }
}
