package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Texts;
import org.phylobal.app.scaffold.Scaffold;
import org.phylobal.host.Host;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Write a Maven project for a new index.",
    footer = "%nExample:%n  phylobal plugin new my-index --id my-index")
final class PluginNewCommand implements Subcommand {
  private final Desk desk;
  private final Scaffold scaffold;

  @Parameters(paramLabel = "DIR", description = "A new or empty directory.")
  Path directory = Path.of("");

  @Option(
      names = "--id",
      required = true,
      paramLabel = "ID",
      description = "The index's id: lower-case letters, digits and hyphens.")
  String id = "";

  @Inject
  PluginNewCommand(Desk desk, Scaffold scaffold) {
    this.desk = desk;
    this.scaffold = scaffold;
  }

  @Override
  public void run() {
    Failure.unless(
        Host.idProblem(id).isEmpty(),
        "'" + id + "' cannot be an id: " + Host.idProblem(id).orElse(""));
    Failure.unless(
        desk.engine().host().files().stream()
            .noneMatch(file -> file.id().equals(id) || file.indices().contains(id)),
        "the id '" + id + "' is already installed; choose another");
    Path source = scaffold.write(directory, id);
    desk.output()
        .destination()
        .write(
            "Write your toll in "
                + Texts.printable(source.toString())
                + ". Then, in "
                + Texts.printable(directory.toString())
                + ":\n\n  mvn package\n  phylobal plugin check target/"
                + id
                + ".jar\n  phylobal moments --plugins target -i "
                + id
                + " -n 10 --exact\n");
  }
}
