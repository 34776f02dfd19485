package org.phylobal.app.options;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.GroupComparison;
import org.phylobal.api.Input;
import org.phylobal.api.Results;
import org.phylobal.app.runtime.LibrarySession;
import picocli.CommandLine.Option;

/** The options that say how trees are grouped and matched for a comparison. */
@HelpSection(HelpSection.Heading.GROUPS)
public final class GroupOptions {
  @Takes(Takes.Kind.TABLE)
  @Option(
      names = "--groups",
      paramLabel = "TABLE",
      description =
          "A tree's name, or a file's, and its group in each row (default: each file is a group).")
  @Nullable String groups;

  @Option(
      names = "--paired",
      description = "The k-th tree of one group goes with the k-th of the other.")
  public boolean paired;

  @Option(
      names = "--per-file",
      description = "Count each file as one tree, as a posterior must be.")
  public boolean perFile;

  /** Returns these files and the one that it reads. */
  public List<String> files(List<String> others) {
    return Stream.concat(others.stream(), Stream.ofNullable(groups)).toList();
  }

  public boolean isGiven() {
    return groups != null || paired || perFile;
  }

  /** Compares the groups of some trees. */
  public Results<GroupComparison> compare(Analysis plain, Input trees, LibrarySession session) {
    Analysis analysis = paired ? plain.paired() : plain;
    return (perFile ? analysis.perFile() : analysis)
        .compare(groups == null ? trees : trees.groups(session.table(groups)));
  }
}
