package org.phylobal.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phylobal.app.host.Catalogue;
import org.phylobal.app.host.PluginJar;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.check.Finding;
import org.phylobal.internal.check.IndexContract;
import org.phylobal.internal.check.ModelContract;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check that a plugin jar keeps the contract that the engine relies on.",
    footer = "%nExample:%n  phylobal plugin check target/my-index.jar")
final class PluginCheckCommand extends Subcommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.shown("subject"),
          Column.shown("result"),
          Column.shown("check"),
          Column.of("problem", Column.Role.FOOTNOTE));

  @Parameters(paramLabel = "JAR", description = "The plugin's jar.")
  Path file = Path.of("");

  @Mixin FormatOption format;

  @Override
  List<String> inputs() {
    return List.of(file.toString());
  }

  @Override
  void run() {
    if (!Files.isRegularFile(file)) {
      throw Failure.fault(
          file + ": " + (Files.exists(file) ? "this is not a jar" : "no such file"));
    }
    Catalogue catalogue = host.loadOne(file);
    PluginJar jar = catalogue.jars().get(catalogue.jars().size() - 1);
    String name = file.toFile().getName();
    List<Finding> findings =
        new ArrayList<>(List.of(new Finding(name, "loads", String.join("; ", jar.problems()))));
    jar.indices()
        .forEach(
            measure ->
                findings.addAll(
                    IndexContract.check(measure, catalogue::findIndex, catalogue::findModel)));
    jar.models().forEach(model -> findings.addAll(ModelContract.check(model)));
    findings.add(
        new Finding(
            name,
            "leaves standard output alone",
            jar.hasPrinted() ? "it prints to standard output; remove the printing" : ""));
    Rows rows = rows(format, COLUMNS, false);
    for (Finding finding : findings) {
      rows.add(
          Rows.cells(
              finding.subject(),
              finding.skipped() ? "skipped" : finding.passed() ? "ok" : "FAILED",
              finding.check(),
              finding.problem()));
      if (finding.skipped()) {
        messages.warn(finding.subject() + ": " + finding.check());
      }
      if (!finding.passed()) {
        messages.conclude(
            file
                + ": "
                + (finding.problem().contains(finding.subject()) ? "" : finding.subject() + ": ")
                + finding.problem());
        exitWith(1);
      }
    }
  }
}
