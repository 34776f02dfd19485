package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phylobal.app.host.Installation;
import org.phylobal.app.host.PluginJar;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Format;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.index.Measure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "list",
    description =
        "List each plugin jar, what it adds or why it was skipped, and the folders searched.",
    footer = "%nExample:%n  phylobal plugin list --plugins target")
final class PluginListCommand extends Subcommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.shown("id"),
          Column.shown("version"),
          Column.shown("status"),
          Column.shown("origin"),
          Column.of("path", Column.Role.HIDDEN),
          Column.shown("jar"),
          Column.shown("adds"),
          Column.of("problem", Column.Role.HIDDEN));
  @Inject Installation installation;
  @Mixin FormatOption format;

  @Override
  void run() {
    List<PluginJar> jars = catalogue().jars();
    Rows rows = rows(format, COLUMNS, false);
    for (PluginJar jar : jars) {
      String status =
          jar.problems().isEmpty() ? "loaded" : jar.addsNothing() ? "skipped" : "partly loaded";
      String adds =
          Stream.concat(
                  jar.indices().stream().map(Measure::id),
                  jar.models().stream().map(model -> "model " + model.id()))
              .collect(Collectors.joining(", "));
      rows.add(
          Rows.cells(
              jar.id(),
              jar.version(),
              status,
              jar.folder().origin(),
              jar.path().toString(),
              jar.path().toFile().getName(),
              adds,
              String.join("; ", jar.problems())));
      jar.problems().forEach(problem -> rows.remark(jar.path() + ": " + problem));
    }
    for (Installation.Folder folder : installation.pluginFolders(pluginFolders)) {
      String status = Files.exists(folder.path()) ? "folder searched" : "folder absent";
      if (format.chosen(this) == Format.TABLE) {
        rows.remark(status + " (" + folder.origin() + "): " + folder.path());
      } else {
        rows.add(
            Rows.cells(
                null, null, status, folder.origin(), folder.path().toString(), null, null, null));
      }
    }
  }
}
