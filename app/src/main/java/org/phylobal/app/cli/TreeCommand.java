package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.input.Burnin;
import org.phylobal.app.input.TreeFeed;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.prepare.Preparation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that reads trees, with the options that prepare them. */
abstract class TreeCommand extends Subcommand {
  /** A comma that no backslash makes part of a label. */
  private static final String COMMA = "(?<!\\\\),";

  @Inject TreeFeed feed;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Tree files in any format; - is standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--outgroup",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "LEAF",
      description = "Root on the edge to these leaves, then remove them.")
  List<String> outgroup = new ArrayList<>();

  @Option(names = "--midpoint", description = "Root at the middle of the longest path.")
  boolean midpoint;

  @Option(names = "--rooted", description = "Take the root as written, whatever the file says.")
  boolean rooted;

  @Option(
      names = "--drop",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "LEAF",
      description = "Remove these leaves.")
  List<String> drop = new ArrayList<>();

  @Option(
      names = "--collapse",
      paramLabel = "LENGTH",
      description = "Turn internal edges no longer than this into polytomies.")
  @Nullable Double collapse;

  @Option(
      names = "--resolve",
      paramLabel = "K",
      description = "Use K random resolutions of each tree with polytomies.")
  @Nullable Integer resolutions;

  @Option(
      names = "--burnin",
      paramLabel = "N|P%",
      description = "Skip the first trees of each file.")
  @Nullable String burnin;

  @Override
  final List<String> inputs() {
    return files;
  }

  final boolean resolves() {
    return resolutions != null;
  }

  final TreeFeed.Plan plan(Model model, long seed, boolean overview) {
    require(
        Stream.of(!outgroup.isEmpty(), midpoint, rooted).filter(chosen -> chosen).count() <= 1,
        "choose one of --outgroup, --midpoint and --rooted");
    require(collapse == null || collapse >= 0, "--collapse needs a length of 0 or more");
    require(resolutions == null || resolutions >= 1, "--resolve needs at least 1 resolution");
    require(Collections.frequency(files, "-") <= 1, "standard input can be read only once");
    Preparation preparation =
        new Preparation(
            labels(drop),
            labels(outgroup),
            midpoint,
            rooted,
            collapse == null ? Double.NaN : collapse);
    return new TreeFeed.Plan(
        files,
        burnin == null ? Burnin.NONE : Burnin.parse(burnin),
        preparation,
        resolutions == null ? 0 : resolutions,
        model,
        seed,
        overview,
        workers());
  }

  private static List<String> labels(List<String> given) {
    require(
        given.stream().noneMatch(String::isBlank),
        "--drop and --outgroup need labels that are not empty");
    return given.stream().map(label -> label.strip().replace("\\,", ",")).toList();
  }

  /** Fails, though the rows are complete, if nothing came of any tree. */
  final void requireSome(boolean any, String message) {
    if (!any && !messages.failed()) {
      messages.conclude(message);
      exitWith(1);
    }
  }
}
