package org.phylobal.app.options;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Format;
import picocli.CommandLine.Option;

/** The option that chooses how rows are written. */
@Under(Under.Heading.RUN)
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table, tsv, csv or json (default: table on a terminal, else tsv).")
  @Nullable String format;

  public Optional<Format> asked() {
    return Optional.ofNullable(format)
        .map(word -> Choice.of("format", word, List.of(Format.values())));
  }
}
