package org.phylobal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.spi.UndefinedException;
import picocli.CommandLine.Option;

/** The option that chooses indices. */
final class IndexOption {
  @Option(
      names = {"-i", "--index"},
      split = ",",
      paramLabel = "ID",
      description = "Indices, or all (default: sackin,colless,cophenetic,cophenetic-bar).")
  List<String> ids = new ArrayList<>();

  List<Measure> chosen(Subcommand command) {
    return command.catalogue().indices(ids);
  }

  /** Returns whether a failure makes the run fail: not if its index came only with "all". */
  boolean isError(Measure measure, RuntimeException failure) {
    boolean ofModel = failure instanceof PluginFault fault && !fault.id().equals(measure.id());
    return !(failure instanceof UndefinedException)
        && (ofModel || !ids.contains("all") || ids.contains(measure.id()));
  }

  /** Returns a failure's message, naming its index. */
  static String describe(Measure measure, RuntimeException failure) {
    return (failure instanceof PluginFault ? "" : measure.id() + " is NA: ") + failure.getMessage();
  }
}
