package org.phylobal.app.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Input;
import org.phylobal.app.output.Failure;
import org.phylobal.app.runtime.LibrarySession;
import org.phylobal.host.Words;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files to read, and the options that prepare their trees, in the order in which they act. */
@HelpSection(HelpSection.Heading.TREES)
public final class TreeOptions {
  /** A comma that no backslash makes part of a label. */
  private static final String COMMA = "(?<!\\\\),";

  @Takes(Takes.Kind.TREES)
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Tree files in any format; - is standard input.")
  List<String> files = new ArrayList<>();

  @Takes(Takes.Kind.AMOUNT)
  @Option(
      names = "--burnin",
      paramLabel = "N|P%",
      description = "Skip the first trees of each file.")
  @Nullable String burnin;

  @Option(
      names = "--drop",
      split = COMMA,
      splitSynopsisLabel = ",",
      converter = Typed.class,
      paramLabel = "LEAF",
      description =
          "Remove these leaves. Wherever leaves are named, a word may be an inner node's label, a"
              + " pattern with *, or @FILE with one word a line.")
  List<String> drop = new ArrayList<>();

  @Option(
      names = "--outgroup",
      split = COMMA,
      splitSynopsisLabel = ",",
      converter = Typed.class,
      paramLabel = "LEAF",
      description = "Root on the edge to these leaves, then remove them.")
  List<String> outgroup = new ArrayList<>();

  @Option(names = "--midpoint", description = "Root at the middle of the longest path.")
  boolean midpoint;

  @Option(names = "--rooted", description = "Take the root as written, whatever the file says.")
  boolean rooted;

  @Option(
      names = "--keep",
      split = COMMA,
      splitSynopsisLabel = ",",
      converter = Typed.class,
      paramLabel = "LEAF",
      description = "Remove all other leaves.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--clade",
      split = COMMA,
      splitSynopsisLabel = ",",
      converter = Typed.class,
      paramLabel = "LEAF",
      description = "Keep the smallest clade that holds these leaves.")
  List<String> clade = new ArrayList<>();

  @Option(names = "--living", description = "Keep only the leaves at the latest time.")
  boolean living;

  @Option(
      names = "--living-tolerance",
      paramLabel = "LENGTH",
      description = "Keep the leaves within this length of the latest time.")
  @Nullable Double tolerance;

  @Option(names = "--allow-missing", description = "Let a named leaf be absent from a tree.")
  boolean allowMissing;

  @Option(
      names = "--collapse-support",
      paramLabel = "X",
      description = "Turn edges with support below X into polytomies.")
  @Nullable Double support;

  @Takes(Takes.Kind.AMOUNT)
  @Option(
      names = "--collapse",
      paramLabel = "LENGTH",
      description =
          "Turn internal edges no longer than this into polytomies. By default tests do that to"
              + " combs of minimal edges, and 'none' stops them.")
  @Nullable String collapse;

  @Takes(Takes.Kind.TABLE)
  @Option(
      names = "--sizes",
      paramLabel = "TABLE",
      description =
          "Labels and their sizes, such as species or cells. Only compute and clades use them.")
  @Nullable String sizes;

  @Option(
      names = "--resolve",
      paramLabel = "K",
      description = "Use K random resolutions of each tree with polytomies.")
  @Nullable Integer resolutions;

  /** Returns every file that may be read. */
  public List<String> files() {
    Stream<String> lists =
        Stream.of(drop, outgroup, keep, clade)
            .flatMap(List::stream)
            .filter(word -> word.startsWith("@"))
            .map(word -> word.substring(1));
    return Stream.of(files.stream(), lists, Stream.ofNullable(sizes))
        .flatMap(names -> names)
        .toList();
  }

  /** Returns whether combs of minimal edges are collapsed unasked. */
  public boolean collapsesMinimalEdges() {
    return collapse == null;
  }

  public boolean resolves() {
    return resolutions != null;
  }

  public Input input(LibrarySession session) {
    Failure.unless(Collections.frequency(files, "-") <= 1, "standard input can be read only once");
    Input input = session.input(files).drop(labels(drop));
    input = outgroup.isEmpty() ? input : input.outgroup(labels(outgroup));
    input = keep.isEmpty() ? input : input.keep(labels(keep));
    input = clade.isEmpty() ? input : input.clade(labels(clade));
    input = living ? input.living() : input;
    input = tolerance == null ? input : input.living(tolerance);
    input = sizes == null ? input : input.sizes(session.table(sizes));
    input = allowMissing ? input.allowMissing() : input;
    input = support == null ? input : input.collapseSupport(support);
    input = burnin == null ? input : input.burnin(burnin);
    input = midpoint ? input.midpoint() : input;
    input = rooted ? input.rooted() : input;
    input = collapse == null ? input : collapsed(input, collapse);
    return resolutions == null ? input : input.resolve(resolutions);
  }

  private static Input collapsed(Input input, String length) {
    try {
      return length.equalsIgnoreCase("none")
          ? input.collapseNone()
          : input.collapse(Double.parseDouble(length.replaceFirst("Inf$", "Infinity")));
    } catch (NumberFormatException e) {
      throw Failure.usage(
          Words.worded("{collapse} takes a length or 'none', not '") + length + "'");
    }
  }

  private static String[] labels(List<String> given) {
    return given.toArray(String[]::new);
  }

  /** Reads one label of a typed list. */
  static final class Typed implements CommandLine.ITypeConverter<String> {
    @Override
    public String convert(String word) {
      return word.strip().replace("\\,", ",");
    }
  }
}
