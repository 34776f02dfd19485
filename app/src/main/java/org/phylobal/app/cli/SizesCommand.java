package org.phylobal.app.cli;

import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command about null laws at given sizes, which reads no tree. */
abstract class SizesCommand extends Subcommand {
  @Option(
      names = {"-n", "--leaves"},
      required = true,
      paramLabel = "SIZES",
      description = "Numbers of leaves: 100, 3..9 or 10,100,1000.")
  String sizes = "";

  @Mixin LawOptions options;
  @Mixin FormatOption format;

  final List<Long> sizes() {
    return Sizes.parse(sizes);
  }
}
