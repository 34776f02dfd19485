package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import org.phylobal.app.output.Texts;
import org.phylobal.app.scaffold.Scaffold;
import org.phylobal.internal.index.Ids;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Write a Maven project for a new index.",
    footer = "%nExample:%n  phylobal plugin new my-index --id my-index")
final class PluginNewCommand extends Subcommand {
  @Inject Scaffold scaffold;

  @Parameters(paramLabel = "DIR", description = "A new or empty directory.")
  Path directory = Path.of("");

  @Option(
      names = "--id",
      required = true,
      paramLabel = "ID",
      description = "The index's id: lower-case letters, digits and hyphens.")
  String id = "";

  @Override
  void run() {
    require(Ids.isValid(id), "'" + id + "' cannot be an id: " + Ids.RULE);
    require(
        catalogue().jars().stream().noneMatch(jar -> jar.id().equals(id))
            && catalogue().findIndex(id).isEmpty(),
        "the id '" + id + "' is already installed; choose another");
    Path source = scaffold.write(directory, id);
    destination()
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
