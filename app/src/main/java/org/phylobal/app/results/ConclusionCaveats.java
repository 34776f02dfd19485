package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.phylobal.api.IndexTest;
import org.phylobal.api.Pitfall;
import org.phylobal.api.TestedAs;
import org.phylobal.api.TreeTest;
import org.phylobal.api.Verdict;
import org.phylobal.app.output.Cells;
import org.phylobal.host.Words;
import org.phylobal.spi.Rational;

/**
 * How some trees were tested, where that was not the plain way, and what else may explain their
 * rejections.
 */
final class ConclusionCaveats {
  /**
   * Rejected trees are tested again given their dates until they have this many leaves in all, or
   * are this many.
   */
  private static final int MOST_LEAVES = 20_000;

  private static final int MOST_REDATED = 20;

  /** From this share of unresolved edges, a test has lost much of its power. */
  private static final double MANY_UNRESOLVED = 0.2;

  private final Map<Pitfall, Long> pitfalls = new EnumMap<>(Pitfall.class);
  private final List<TreeTest> unlevel = new ArrayList<>();
  private List<TreeTest> redated = List.of();
  private long centred;
  private long oneSided;
  private long lopsidedUnrooted;
  private double mostUnresolved;

  void add(TreeTest tree, boolean withPitfalls) {
    boolean unrooted =
        tree.testedAs() == TestedAs.UNROOTED || tree.testedAs() == TestedAs.UNROOTED_RESOLVED;
    centred += unrooted ? 1 : 0;
    if (tree.verdict().orElse(null) == Verdict.CONSISTENT && tree.unresolvedShare() < 1) {
      mostUnresolved = Math.max(mostUnresolved, tree.unresolvedShare());
    }
    oneSided += tree.seesOnlyImbalance() ? 1 : 0;
    if (!withPitfalls) {
      return;
    }
    for (Pitfall pitfall : tree.pitfalls()) {
      if (unrooted && pitfall == Pitfall.UNLEVEL_LEAVES) {
        lopsidedUnrooted++;
      } else {
        pitfalls.merge(pitfall, 1L, Long::sum);
      }
    }
    if (!unrooted
        && tree.pitfalls().contains(Pitfall.UNLEVEL_LEAVES)
        && (tree.origin().resolution() <= 1 || unlevel.isEmpty())
        && unlevel.size() < MOST_REDATED
        && unlevel.stream().mapToLong(kept -> kept.origin().leaves()).sum() < MOST_LEAVES) {
      unlevel.add(tree);
    }
  }

  boolean isEmpty() {
    return centred + oneSided == 0 && pitfalls.isEmpty();
  }

  /** Returns the index with the least p, and that p after Holm's adjustment. */
  static String evidence(TreeTest tree) {
    IndexTest best = tree.strongest().orElseThrow();
    String p =
        Cells.rounded(
            Cells.probability(
                best.holm()
                    .map(holm -> holm instanceof Rational ? (Number) holm.doubleValue() : holm),
                best.isBound()),
            2);
    return best.index() + ", p " + (best.isBound() ? "< " + p.substring(1) : "= " + p);
  }

  /**
   * Returns the sentences.
   *
   * @param one whether there is only one tree
   */
  List<String> sentences(boolean one) {
    List<String> sentences = new ArrayList<>();
    if (centred > 0) {
      sentences.add(
          (one
                  ? "Having no root, it was"
                  : "Those with no root (" + Words.grouped(centred) + ") were")
              + " rooted at the centre, and compared with null trees rooted likewise.");
    }
    if (oneSided > 0) {
      sentences.add(
          (one ? "It has" : "Some (" + Words.grouped(oneSided) + ") have")
              + " unresolved edges, so only imbalance can be seen.");
    }
    if (mostUnresolved >= MANY_UNRESOLVED) {
      sentences.add(
          "With "
              + (one ? "" : "up to ")
              + Math.round(100 * mostUnresolved)
              + "% of the internal edges lost, the test has little power; "
              + Words.command("clades")
              + " may still find a lopsided split"
              + (centred > 0 ? ", given a root." : "."));
    }
    if (lopsidedUnrooted > 0) {
      sentences.add(
          Words.worded(
              "Leaves that were sampled over time make a tree lopsided by themselves: if yours"
                  + " were, date the tree and use {dated}."));
    }
    pitfalls.forEach(
        (pitfall, count) ->
            sentences.add(
                (one ? opening(pitfall) : "In " + Words.counted(count, "rejected tree") + ", ")
                    + cause(pitfall, one)));
    return sentences;
  }

  private String opening(Pitfall pitfall) {
    return pitfall == Collections.min(pitfalls.keySet()) ? "But " : "Also, ";
  }

  private String cause(Pitfall pitfall, boolean one) {
    return Words.worded(
        switch (pitfall) {
          case UNLEVEL_LEAVES ->
              "the leaves are not level: if lengths are times, the test that holds is {dated}"
                  + givenDates(one)
                  + ".";
          case SAMPLED_ANCESTORS ->
              "some leaves have length zero: if they are sampled ancestors, use {dated} or"
                  + " {living}.";
          case LONE_LEAF ->
              "one side of the root is a lone leaf: use {outgroup} if it is one, or {unrooted} if"
                  + " the root is arbitrary.";
          case MINIMAL_EDGES ->
              "many edges have minimal length, and may be polytomies written as combs: use"
                  + " {collapse}.";
          case COARSE_DATES ->
              "most leaves share a few dates, and coarse dates make this test reject by"
                  + " themselves.";
          case RESOLUTION ->
              "a random resolution is too balanced, which lost short edges cause by themselves:"
                  + " only imbalance can be trusted.";
        });
  }

  private String givenDates(boolean one) {
    if (redated.isEmpty()) {
      redated =
          unlevel.stream()
              .map(TreeTest::givenDates)
              .filter(tree -> tree.strongest().isPresent())
              .toList();
    }
    if (redated.isEmpty()) {
      return "";
    }
    long rejected =
        redated.stream()
            .filter(tree -> tree.verdict().orElse(Verdict.CONSISTENT) != Verdict.CONSISTENT)
            .count();
    return one || redated.size() == 1
        ? ", which "
            + (rejected > 0 ? "also rejects " : "does not reject ")
            + (one ? "it" : "the first")
            + " ("
            + evidence(redated.get(0))
            + ")"
        : ", which rejects "
            + rejected
            + " of the first "
            + redated.size()
            + " (for the first, "
            + evidence(redated.get(0))
            + ")";
  }
}
