package org.phylobal.app.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Input;
import org.phylobal.app.host.Engine;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Texts;
import org.phylobal.host.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files to read, and the options that prepare their trees, in the order in which they act. */
@Under(Under.Heading.TREES)
public final class TreeOptions {
  /** A comma that no backslash makes part of a label. */
  private static final String COMMA = "(?<!\\\\),";

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Tree files in any format; - is standard input.")
  public List<String> files = new ArrayList<>();

  @Option(
      names = "--burnin",
      paramLabel = "N|P%",
      description = "Skip the first trees of each file.")
  @Nullable String burnin;

  @Option(
      names = "--drop",
      split = COMMA,
      splitSynopsisLabel = ",",
      paramLabel = "LEAF",
      description = "Remove these leaves.")
  List<String> drop = new ArrayList<>();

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
      names = "--collapse",
      paramLabel = "LENGTH",
      description = "Turn internal edges no longer than this into polytomies.")
  @Nullable Double collapse;

  @Option(
      names = "--resolve",
      paramLabel = "K",
      description = "Use K random resolutions of each tree with polytomies.")
  @Nullable Integer resolutions;

  public boolean resolves() {
    return resolutions != null;
  }

  public Input input(Engine engine) {
    Failure.unless(Collections.frequency(files, "-") <= 1, "standard input can be read only once");
    Input input = engine.input(files).drop(labels(drop)).outgroup(labels(outgroup));
    input = burnin == null ? input : input.burnin(burnin);
    input = midpoint ? input.midpoint() : input;
    input = rooted ? input.rooted() : input;
    input = collapse == null ? input : input.collapse(collapse);
    return resolutions == null ? input : input.resolve(resolutions);
  }

  private static String[] labels(List<String> given) {
    return given.stream().map(label -> label.strip().replace("\\,", ",")).toArray(String[]::new);
  }

  /** Says what was done to the trees, in sentences for a paper. */
  public List<String> account() {
    return Stream.of(
            burnin == null
                ? ""
                : "The first "
                    + burnin
                    + (burnin.endsWith("%") ? " of" : "")
                    + " trees of each file were discarded as burn-in.",
            drop.isEmpty() ? "" : named(drop) + (drop.size() == 1 ? " was" : " were") + " removed.",
            outgroup.isEmpty()
                ? ""
                : "Trees were rooted on an outgroup ("
                    + named(outgroup)
                    + "), which was then removed.",
            midpoint ? "Trees were rooted at the midpoint." : "",
            collapse == null
                ? ""
                : "Internal edges no longer than " + Cells.full(collapse) + " were collapsed.",
            resolutions == null
                ? ""
                : "Each tree with polytomies was resolved at random "
                    + Words.counted(resolutions, "time")
                    + " under the null model, given its clades.")
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private static String named(List<String> words) {
    return Texts.printable(Texts.list(List.of(labels(words))));
  }
}
