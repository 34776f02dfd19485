package org.phylobal.app.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Format;
import picocli.CommandLine.Option;

/** The option that chooses how rows are written. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table, tsv, csv or json (default: table on a terminal, else tsv).")
  @Nullable String format;

  Format chosen(Subcommand command) {
    if (format == null
        && command.output != null
        && command.output.toString().matches("(?i).*\\.(csv|json)")) {
      command.messages.warn(command.output + " is written as TSV; --format chooses another format");
    }
    return format != null
        ? Subcommand.choose("--format", format, List.of(Format.values()))
        : command.destination().isOnTerminal() ? Format.TABLE : Format.TSV;
  }
}
