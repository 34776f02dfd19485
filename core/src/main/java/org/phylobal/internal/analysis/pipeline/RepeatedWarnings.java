package org.phylobal.internal.analysis.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phylobal.internal.support.Phrases;

/**
 * Where there are several files, holds their warnings back, so that each kind is given once with
 * the files that it is about.
 */
final class RepeatedWarnings {
  private final boolean several;
  private final Map<String, Warning> byKind = new LinkedHashMap<>();

  private record Warning(String first, List<String> otherFiles) {}

  RepeatedWarnings(boolean several) {
    this.several = several;
  }

  /**
   * Gives a warning, now or at the end.
   *
   * @param trees which of the file's trees it is about, or an empty string
   */
  void add(String file, String note, String trees, ResultStream<?> out) {
    String text = file + ": " + note + trees;
    if (!several) {
      out.warn(text);
      return;
    }
    Warning earlier =
        byKind.putIfAbsent(
            FileNotices.kindOf(
                note.replaceFirst(" \\(first in tree .*", "").replaceAll("'[^']*'", "''")),
            new Warning(text, new ArrayList<>()));
    if (earlier != null) {
      earlier.otherFiles.add(file);
    }
  }

  void flush(ResultStream<?> out) {
    byKind
        .values()
        .forEach(
            warning ->
                out.warn(
                    warning.first
                        + (warning.otherFiles.isEmpty()
                            ? ""
                            : "; the like holds for "
                                + Phrases.grouped(warning.otherFiles.size())
                                + " more: "
                                + Phrases.some(warning.otherFiles))));
    byKind.clear();
  }
}
