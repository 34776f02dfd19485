package org.phylobal.app.clients;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phylobal.app.cli.Commands;
import org.phylobal.app.output.Failure;
import org.phylobal.host.Words;
import picocli.CommandLine;

/** A command as a function: its options are the arguments, so there is no second list of them. */
final class Signature {
  /** A function returns its results, and its language shows its help. */
  private static final Set<String> LEFT_OUT = Set.of("help", "format", "output");

  /** Commands for a shell alone. */
  private static final Set<String> NO_FUNCTION = Set.of("help", "completion", "plugin new");

  final String command;
  final CommandLine line;
  private final Map<String, ClientArgument> parameters = new LinkedHashMap<>();
  private final Map<String, Runnable> resets = new HashMap<>();
  private final List<String> used = new ArrayList<>();

  Signature(Commands commands, String command) {
    this.command = command;
    this.line = commands.one(command);
    line.getCommandSpec().args().stream()
        .map(ClientArgument::of)
        .filter(
            parameter ->
                !LEFT_OUT.contains(parameter.name())
                    || (parameter.name().equals("output") && command.equals("report")))
        .sorted(Comparator.comparing(Signature::place))
        .forEach(parameter -> parameters.put(parameter.name(), parameter));
    for (ClientArgument parameter : parameters.values()) {
      Object initial = parameter.spec().getValue();
      resets.put(parameter.name(), () -> parameter.spec().setValue(initial));
    }
    // With a format chosen, every command that has one gives a table.
    Optional.ofNullable(line.getCommandSpec().findOption("--format"))
        .ifPresent(format -> format.setValue("tsv"));
  }

  /** Returns the name of every command that has a function. */
  static List<String> commands(Commands commands) {
    return commands.all().getSubcommands().entrySet().stream()
        .flatMap(
            named ->
                named.getValue().getSubcommands().isEmpty()
                    ? Stream.of(named.getKey())
                    : named.getValue().getSubcommands().keySet().stream()
                        .map(part -> named.getKey() + " " + part))
        .filter(name -> !NO_FUNCTION.contains(name))
        .toList();
  }

  private static int place(ClientArgument parameter) {
    if (parameter.spec().isPositional()) {
      return 0;
    }
    if (parameter.isRequired() || parameter.name().equals("output")) {
      return 1;
    }
    return parameter.name().equals("index") ? 2 : 3;
  }

  /**
   * Returns whether an argument may be given by its place. The others need names, so that new ones
   * can stand anywhere.
   */
  static boolean hasPlace(ClientArgument parameter) {
    return place(parameter) < 3;
  }

  Collection<ClientArgument> parameters() {
    return parameters.values();
  }

  /** Returns an argument that is about to be given a value. */
  ClientArgument parameter(String name) {
    ClientArgument found = parameters.get(name);
    if (found == null) {
      throw Failure.usage(
          "unknown argument `" + name + "`" + Words.suggestion(name, parameters.keySet()));
    }
    used.add(name);
    return found;
  }

  /** Forgets the arguments of the last call. */
  void reset() {
    used.forEach(name -> Objects.requireNonNull(resets.get(name)).run());
    used.clear();
  }
}
