package org.phylobal.app.options;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.app.output.Failure;
import org.phylobal.app.runtime.LibrarySession;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that test trees. */
public final class TestOptions {
  @Mixin public final LawOptions laws = new LawOptions();

  @HelpSection(HelpSection.Heading.NULL)
  @Option(
      names = "--dated",
      description = "Lengths are times: compare with random trees that have the same dates.")
  boolean dated;

  @HelpSection(HelpSection.Heading.NULL)
  @Takes(Takes.Kind.TREES)
  @Option(
      names = "--against",
      paramLabel = "FILE",
      description = "Compare with your own simulated trees, in this file.")
  @Nullable String against;

  @Mixin public final TreeOptions trees = new TreeOptions();
  @Mixin final UnrootedOption root = new UnrootedOption();

  @Option(
      names = "--level",
      paramLabel = "ALPHA",
      description = "Level of the verdict (default: 0.05).")
  public double level = 0.05;

  @Option(names = "--summary", description = "One row for each file, size, kind of test and index.")
  public boolean summary;

  /** Returns every file that is read. */
  public List<String> files() {
    return Stream.concat(trees.files().stream(), Stream.ofNullable(against)).toList();
  }

  public Analysis analysis(LibrarySession session) {
    Failure.unless(
        Collections.frequency(files(), "-") <= 1, "standard input can be read only once");
    Analysis analysis =
        laws.apply(
            session.analysis().level(level),
            Stream.concat(LawOptions.FOR_TAILS.stream(), LawOptions.FOR_MOMENTS.stream())
                .distinct()
                .toList());
    analysis = dated ? analysis.dated() : analysis;
    return against == null ? analysis : analysis.against(session.input(List.of(against)));
  }

  public Input input(LibrarySession session) {
    return root.apply(trees.input(session));
  }

  /** Returns what trees are compared with, as a sentence names it. */
  public String nullName(Analysis analysis) {
    if (dated) {
      return "the model of random trees with the same dates";
    }
    return against != null
        ? "the simulation in " + against.replaceFirst("^(`against`) \\d+$", "$1")
        : "the " + (analysis.model().equals("yule") ? "Yule" : analysis.model()) + " model";
  }
}
