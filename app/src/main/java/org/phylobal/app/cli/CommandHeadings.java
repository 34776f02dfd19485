package org.phylobal.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** Lists the commands under their headings. */
final class CommandHeadings implements CommandLine.IHelpSectionRenderer {
  private final Map<String, List<String>> headings;

  private CommandHeadings(Map<String, List<String>> headings) {
    this.headings = headings;
  }

  static void install(CommandLine root, Map<String, List<String>> headings) {
    root.getHelpSectionMap()
        .remove(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING);
    root.getHelpSectionMap()
        .put(
            CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            new CommandHeadings(headings));
  }

  @Override
  public String render(CommandLine.Help help) {
    StringBuilder text = new StringBuilder();
    headings.forEach(
        (heading, names) -> {
          Map<String, CommandLine.Help> commands = new LinkedHashMap<>(help.subcommands());
          commands.keySet().retainAll(names);
          text.append(help.createHeading("%n" + heading + ":%n"))
              .append(help.commandList(commands));
        });
    return text.toString();
  }
}
