package org.phylobal.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.index.Model;
import org.phylobal.spi.Parameter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the installed null models, or describe one.",
    footer = "%nExample:%n  phylobal models beta")
final class ModelsCommand extends Subcommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.shown("id"),
          Column.shown("name"),
          Column.shown("parameter"),
          Column.of("aliases", Column.Role.OPTIONAL),
          Column.of("citation", Column.Role.HIDDEN));

  @Parameters(paramLabel = "ID", arity = "0..1", description = "A model to describe.")
  @Nullable String id;

  @Mixin FormatOption format;

  @Override
  void run() {
    List<Model> models = id == null ? catalogue().allModels() : List.of(catalogue().family(id));
    Rows rows = rows(format, COLUMNS, false);
    for (Model model : models) {
      rows.add(
          Rows.cells(
              model.id(),
              model.name(),
              model.parameter().map(Parameter::toString).orElse(null),
              String.join(",", model.aliases()),
              model.citation()));
      if (id != null) {
        rows.remark(model.citation());
      }
    }
  }
}
