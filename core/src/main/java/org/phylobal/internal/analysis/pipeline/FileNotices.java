package org.phylobal.internal.analysis.pipeline;

import java.util.LinkedHashMap;
import java.util.Map;
import org.phylobal.api.Notice;
import org.phylobal.internal.support.Phrases;

/** The warnings and errors about one file's trees, each said once with a count. */
public final class FileNotices {
  private static final int MOST_KINDS = 100;

  private final String file;
  private final ResultStream<?> out;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private long tree;

  private static final class Tally {
    long first;
    long latest;
    long count;
    boolean error;
  }

  FileNotices(String file, ResultStream<?> out) {
    this.file = file;
    this.out = out;
  }

  void at(long number) {
    tree = number;
  }

  /** Counts a note against the current tree. */
  public void add(String note, boolean error) {
    Tally tally =
        tallies.computeIfAbsent(
            tallies.size() < MOST_KINDS || tallies.containsKey(note)
                ? note
                : "there are further problems like these",
            key -> new Tally());
    tally.first = tally.count == 0 ? tree : tally.first;
    tally.count += tally.latest == tree ? 0 : 1;
    tally.latest = tree;
    tally.error |= error;
  }

  /** Warns at once about the file as a whole. */
  public void warn(String note) {
    out.warn(file + ": " + note);
  }

  void flush() {
    tallies.forEach(
        (note, tally) ->
            out.say(
                tally.error ? Notice.Severity.ERROR : Notice.Severity.WARNING,
                file
                    + ": "
                    + note
                    + " ("
                    + (tally.count == 1
                        ? "tree "
                        : Phrases.counted(tally.count, "tree") + ", from tree ")
                    + tally.first
                    + ")",
                null));
    tallies.clear();
  }
}
