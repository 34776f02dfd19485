package org.phylobal.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Inject;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.phylobal.app.output.SafeText;
import org.phylobal.app.output.Terminal;
import org.phylobal.app.runtime.Invocation;
import org.phylobal.host.Host;
import org.phylobal.host.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, and runs the command that they name. */
public final class Dispatcher {
  private final Terminal terminal;
  private final Commands commands;
  private final Runner runner;
  private final Invocation invocation;

  @Inject
  Dispatcher(Terminal terminal, Commands commands, Runner runner, Invocation invocation) {
    this.invocation = invocation;
    this.terminal = terminal;
    this.commands = commands;
    this.runner = runner;
  }

  /** Returns the exit status. */
  public int run(String... given) {
    List<String> args = commandFirst(given);
    boolean single = !args.isEmpty() && Commands.has(args.get(0)) && !args.get(0).equals("help");
    CommandLine line = single ? commands.parser(args.subList(0, 1)) : commands.all();
    line.setOut(new PrintWriter(terminal.out(), true, UTF_8))
        .setErr(new PrintWriter(terminal.err(), true, UTF_8));
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args.toArray(new String[0]));
      if (parsed.isVersionHelpRequested()) {
        line.getOut().println("phylobal " + Host.version());
        return 0;
      }
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      List<CommandLine> chain = parsed.asCommandLineList();
      CommandLine last = chain.get(chain.size() - 1);
      if (!(last.getCommand() instanceof Subcommand)) {
        last.usage(line.getErr());
        return 2;
      }
      invocation.set(
          () ->
              args.stream()
                  .map(Dispatcher::quoted)
                  .collect(Collectors.joining(" ", "phylobal ", "")));
      return runner.run(last);
    } catch (ParameterException e) {
      terminal.err().println("phylobal: error: " + SafeText.printable(explain(e)));
      terminal
          .err()
          .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return 2;
    }
  }

  /** Quotes a word as a POSIX shell needs it. */
  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+")
        ? word
        : "'" + SafeText.printable(word).replace("'", "'\\''") + "'";
  }

  /** Lets options such as --plugins stand before the command. */
  private static List<String> commandFirst(String... given) {
    List<String> args = new ArrayList<>(Arrays.asList(given));
    for (int i = 1; i < args.size() && args.get(0).startsWith("-"); i++) {
      if (Commands.has(args.get(i))) {
        Collections.rotate(
            args.subList(0, Math.min(args.size(), args.get(i).equals("plugin") ? i + 2 : i + 1)),
            -i);
      }
    }
    return args;
  }

  static String explain(ParameterException e) {
    CommandSpec spec = e.getCommandLine().getCommandSpec();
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
            + Words.suggestion(word.split("=", -1)[0], spec.optionsMap().keySet());
      }
      if (!spec.subcommands().isEmpty()) {
        return "unknown command '"
            + word
            + "'"
            + Words.suggestion(word, spec.subcommands().keySet());
      }
    }
    return String.valueOf(e.getMessage());
  }
}
