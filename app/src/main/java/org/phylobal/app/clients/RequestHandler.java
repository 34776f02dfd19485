package org.phylobal.app.clients;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import org.phylobal.app.cli.Commands;
import org.phylobal.app.cli.Runner;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Output;
import org.phylobal.app.output.SafeText;
import org.phylobal.app.runtime.Installation;
import org.phylobal.app.runtime.Invocation;
import org.phylobal.app.runtime.LibrarySession;

/**
 * Answers requests, a line of JSON each, by running the commands that they name. One library serves
 * them all, so its null laws are reused.
 */
public final class RequestHandler {
  private final Commands commands;
  private final Runner runner;
  private final LibrarySession session;
  private final Invocation invocation;
  private final Language language;
  private final Reply reply;
  private final PluginFolders folders;
  private final Map<String, Signature> signatures = new HashMap<>();

  @Inject
  RequestHandler(
      Commands commands,
      Runner runner,
      LibrarySession session,
      Invocation invocation,
      Output output,
      Installation installation,
      Language language,
      Reply reply) {
    this.commands = commands;
    this.runner = runner;
    this.session = session;
    this.invocation = invocation;
    this.language = language;
    this.reply = reply;
    this.folders = new PluginFolders(installation);
    output.divert(reply);
  }

  /** Writes the reply to a request, and returns whether this process is fit for another. */
  public boolean answer(String line, OutputStream out) throws IOException {
    Map<String, Object> request = Json.read(line);
    int status;
    try {
      status = run(String.valueOf(request.remove("command")), request);
    } catch (Failure e) {
      reply.error(SafeText.printable(String.valueOf(e.getMessage())));
      status = e.status();
    }
    reply.send(status, out);
    return !runner.isSpent();
  }

  private int run(String command, Map<String, Object> arguments) {
    Signature signature =
        signatures.computeIfAbsent(command, name -> new Signature(commands, name));
    TreeArguments trees = new TreeArguments(arguments);
    signature.reset();
    arguments.forEach(
        (name, value) -> {
          ClientArgument parameter = signature.parameter(name);
          parameter.set(
              parameter.kind() == ClientArgument.Kind.TREES ? trees.names(parameter, value) : value,
              language);
        });
    for (ClientArgument parameter : signature.parameters()) {
      if (parameter.isRequired() && !arguments.containsKey(parameter.name())) {
        throw Failure.usage("`" + parameter.name() + "` is needed");
      }
    }
    if (folders.haveChanged(Commands.common(signature.line).pluginFolders)) {
      session.close();
    }
    session.give(trees.given());
    invocation.set(() -> language.call(command, arguments));
    return runner.run(signature.line);
  }

  /** Stops the plugins. */
  public void close() {
    session.close();
  }
}
