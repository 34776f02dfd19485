package org.phylobal.app.options;

import java.util.List;
import java.util.stream.Stream;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.SafeText;
import org.phylobal.host.Words;

/** Says what was done to the trees, in sentences for a paper. */
public final class PreparationAccount {
  private PreparationAccount() {}

  public static List<String> of(TreeOptions chosen) {
    return Stream.of(
            chosen.burnin == null
                ? ""
                : "The first "
                    + chosen.burnin
                    + (chosen.burnin.endsWith("%") ? " of" : "")
                    + " trees of each file were discarded as burn-in.",
            chosen.drop.isEmpty()
                ? ""
                : named(chosen.drop) + (chosen.drop.size() == 1 ? " was" : " were") + " removed.",
            chosen.outgroup.isEmpty()
                ? ""
                : "Trees were rooted on an outgroup ("
                    + named(chosen.outgroup)
                    + "), which was then removed.",
            chosen.midpoint ? "Trees were rooted at the midpoint." : "",
            chosen.keep.isEmpty() ? "" : "Only these leaves were kept: " + named(chosen.keep) + ".",
            chosen.clade.isEmpty()
                ? ""
                : "Only the smallest clade that holds " + named(chosen.clade) + " was kept.",
            chosen.tolerance == null
                ? ""
                : "Only the leaves within "
                    + Cells.full(chosen.tolerance)
                    + " of the latest time were kept.",
            chosen.living && chosen.tolerance == null
                ? "Only the leaves at the latest time were kept."
                : "",
            chosen.support == null
                ? ""
                : "Edges with support below " + Cells.full(chosen.support) + " were collapsed.",
            chosen.collapse == null || chosen.collapse.equalsIgnoreCase("none")
                ? ""
                : "Internal edges no longer than " + chosen.collapse + " were collapsed.",
            chosen.resolutions == null
                ? ""
                : "Each tree with polytomies was resolved at random "
                    + Words.counted(chosen.resolutions, "time")
                    + " under the null model, given its clades.")
        .filter(sentence -> !sentence.isEmpty())
        .toList();
  }

  private static String named(List<String> words) {
    return SafeText.printable(SafeText.list(words));
  }
}
