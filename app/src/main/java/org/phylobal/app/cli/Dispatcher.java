package org.phylobal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Injector;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.phylobal.app.host.Installation;
import org.phylobal.app.output.Terminal;
import org.phylobal.app.output.Texts;
import org.phylobal.internal.support.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, and runs the command that they name. */
public final class Dispatcher {
  private static final List<String> COMMANDS =
      List.of(
          "test",
          "report",
          "compute",
          "fit",
          "moments",
          "covariance",
          "distribution",
          "formula",
          "simulate",
          "indices",
          "models",
          "plugin",
          "completion",
          "help");
  private final Terminal terminal;
  private final Supplier<Injector> injector;

  @Command(
      name = "phylobal",
      mixinStandardHelpOptions = true,
      synopsisSubcommandLabel = "COMMAND",
      description = "Is this tree more lopsided than chance would make it?",
      footer = "%nExample:%n  phylobal test tree.nwk")
  private static final class Root {}

  /** Takes a way to get the injector, which is not needed until a command runs. */
  public Dispatcher(Terminal terminal, Supplier<Injector> injector) {
    this.terminal = terminal;
    this.injector = injector;
  }

  /**
   * Returns the command line with some of its commands. Each takes time to describe, so a run
   * describes only its own.
   */
  static CommandLine commandLine(List<String> names) {
    CommandLine line = new CommandLine(new Root());
    for (String name : names) {
      line.addSubcommand(name, command(name));
    }
    return line.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(100);
  }

  /** Returns the command line with every command. */
  public static CommandLine commandLine() {
    return commandLine(COMMANDS);
  }

  private static Object command(String name) {
    return switch (name) {
      case "test" -> new TestCommand();
      case "report" -> new ReportCommand();
      case "compute" -> new ComputeCommand();
      case "fit" -> new FitCommand();
      case "moments" -> new MomentsCommand();
      case "covariance" -> new CovarianceCommand();
      case "distribution" -> new DistributionCommand();
      case "formula" -> new FormulaCommand();
      case "simulate" -> new SimulateCommand();
      case "indices" -> new IndicesCommand();
      case "models" -> new ModelsCommand();
      case "plugin" -> new PluginCommand();
      case "completion" -> new CompletionCommand();
      default -> new CommandLine.HelpCommand();
    };
  }

  /** Returns the exit status. */
  public int run(String... given) {
    List<String> args = commandFirst(given);
    boolean single =
        !args.isEmpty() && COMMANDS.contains(args.get(0)) && !args.get(0).equals("help");
    CommandLine line = commandLine(single ? args.subList(0, 1) : COMMANDS);
    line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8));
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args.toArray(new String[0]));
      if (parsed.isVersionHelpRequested()) {
        line.getOut().println("phylobal " + Installation.version());
        return 0;
      }
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      List<CommandLine> chain = parsed.asCommandLineList();
      CommandLine last = chain.get(chain.size() - 1);
      if (!(last.getCommand() instanceof Subcommand command)) {
        last.usage(line.getErr());
        return 2;
      }
      injector.get().injectMembers(command);
      return command.execute(args);
    } catch (ParameterException e) {
      terminal.err().println("phylobal: error: " + Texts.printable(explain(e)));
      terminal
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return 2;
    }
  }

  /** Lets options such as --plugins stand before the command. */
  private static List<String> commandFirst(String... given) {
    List<String> args = new ArrayList<>(Arrays.asList(given));
    for (int i = 1; i < args.size() && args.get(0).startsWith("-"); i++) {
      if (COMMANDS.contains(args.get(i))) {
        Collections.rotate(
            args.subList(0, Math.min(args.size(), args.get(i).equals("plugin") ? i + 2 : i + 1)),
            -i);
      }
    }
    return args;
  }

  private static String explain(ParameterException e) {
    CommandLine.Model.CommandSpec spec = e.getCommandLine().getCommandSpec();
    List<String> unmatched =
        e instanceof UnmatchedArgumentException words
            ? words.getUnmatched()
            : e.getCommandLine().getUnmatchedArguments();
    if (!unmatched.isEmpty()) {
      String word = unmatched.get(0);
      if (word.startsWith("-")) {
        return "unknown option '"
            + word
            + "'"
            + Spelling.suggestion(word.split("=", -1)[0], spec.optionsMap().keySet());
      }
      if (!spec.subcommands().isEmpty()) {
        return "unknown command '"
            + word
            + "'"
            + Spelling.suggestion(word, spec.subcommands().keySet());
      }
    }
    return String.valueOf(e.getMessage());
  }
}
