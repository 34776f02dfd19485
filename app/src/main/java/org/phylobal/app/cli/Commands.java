package org.phylobal.app.cli;

import com.google.inject.Inject;
import com.google.inject.Injector;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.phylobal.app.options.CommonOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Every command by name, and the parser for some of them. */
public final class Commands {
  private static final Map<String, Class<?>> TYPES = new LinkedHashMap<>();

  static {
    TYPES.put("test", TestCommand.class);
    TYPES.put("report", ReportCommand.class);
    TYPES.put("clades", CladesCommand.class);
    TYPES.put("compute", ComputeCommand.class);
    TYPES.put("fit", FitCommand.class);
    TYPES.put("moments", MomentsCommand.class);
    TYPES.put("covariance", CovarianceCommand.class);
    TYPES.put("distribution", DistributionCommand.class);
    TYPES.put("extremes", ExtremesCommand.class);
    TYPES.put("power", PowerCommand.class);
    TYPES.put("formula", FormulaCommand.class);
    TYPES.put("simulate", SimulateCommand.class);
    TYPES.put("indices", IndicesCommand.class);
    TYPES.put("models", ModelsCommand.class);
    TYPES.put("plugin", PluginCommand.class);
    TYPES.put("completion", CompletionCommand.class);
    TYPES.put("help", CommandLine.HelpCommand.class);
  }

  private static final String COMMON = "common";

  private final Injector injector;

  @Command(
      name = "phylobal",
      mixinStandardHelpOptions = true,
      synopsisSubcommandLabel = "COMMAND",
      description = "Is this tree more lopsided than chance would make it?",
      footer = "%nExample:%n  phylobal test tree.nwk")
  private static final class Root {}

  @Inject
  Commands(Injector injector) {
    this.injector = injector;
  }

  /** Loads the parser's classes. */
  public static void warmUp() {
    new CommandLine(new CommonOptions()).parseArgs("--threads", "1");
  }

  static boolean has(String name) {
    return TYPES.containsKey(name);
  }

  /** Returns the parser of every command. */
  public CommandLine all() {
    return parser(TYPES.keySet());
  }

  /**
   * Returns the parser of some commands. Each takes time to describe, so a run describes only its
   * own.
   */
  CommandLine parser(Collection<String> names) {
    CommandLine line = new CommandLine(new Root());
    names.forEach(
        name -> line.addSubcommand(name, command(Objects.requireNonNull(TYPES.get(name)))));
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpWidth(100);
  }

  /** Returns one command, such as "test" or "plugin list". */
  public CommandLine one(String name) {
    CommandLine line = parser(List.of(name.split(" ", -1)[0]));
    for (String word : name.split(" ", -1)) {
      line = Objects.requireNonNull(line.getSubcommands().get(word));
    }
    return line;
  }

  private CommandLine command(Class<?> type) {
    CommandLine line = new CommandLine(injector.getInstance(type));
    if (line.getCommand() instanceof Subcommand) {
      line.addMixin(COMMON, new CommonOptions());
      GroupedHelp.install(line);
    } else if (line.getCommand() instanceof PluginCommand) {
      PluginCommand.PARTS.forEach(part -> line.addSubcommand(command(part)));
    }
    return line;
  }

  /** Returns the common options of a command that has been parsed. */
  public static CommonOptions common(CommandLine command) {
    return (CommonOptions) Objects.requireNonNull(command.getMixins().get(COMMON));
  }
}
