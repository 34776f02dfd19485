package org.phylobal.app.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.support.PluginFault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the installed indices, or describe one.",
    footer = "%nExample:%n  phylobal indices colless")
final class IndicesCommand extends Subcommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.shown("id"),
          Column.shown("name"),
          Column.shown("kind"),
          Column.shown("grows_with"),
          Column.shown("polytomies"),
          Column.of("plugin", Column.Role.HIDDEN),
          Column.of("definition", Column.Role.HIDDEN),
          Column.of("citation", Column.Role.HIDDEN));

  @Parameters(paramLabel = "ID", arity = "0..1", description = "An index to describe.")
  @Nullable String id;

  @Mixin FormatOption format;

  @Override
  void run() {
    List<Measure> measures = id == null ? catalogue().allIndices() : List.of(catalogue().index(id));
    Rows rows = rows(format, COLUMNS, false);
    for (Measure measure : measures) {
      String kind =
          !measure.isRecursive()
              ? "whole tree"
              : measure.hasIntegerToll() ? "integer toll" : "real toll";
      String plugin = catalogue().jarOf(measure.id()).id();
      try {
        rows.add(
            Rows.cells(
                measure.id(),
                measure.name(),
                kind,
                measure.direction().name().toLowerCase(Locale.ROOT),
                measure.allowsPolytomies() ? "yes" : "no",
                plugin,
                measure.definition(),
                measure.citation()));
      } catch (PluginFault e) {
        if (id != null) {
          throw e;
        }
        messages.warn(String.valueOf(e.getMessage()));
      }
      if (id != null) {
        Stream.of(measure.definition(), measure.citation(), "From the plugin " + plugin + ".")
            .filter(text -> !text.isEmpty())
            .forEach(rows::remark);
      }
    }
  }
}
