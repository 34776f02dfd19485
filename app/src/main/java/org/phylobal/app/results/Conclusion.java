package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.TestedAs;
import org.phylobal.api.TreeTest;
import org.phylobal.api.Verdict;
import org.phylobal.app.output.Cells;
import org.phylobal.host.Words;

/**
 * Says in words what the tests of some trees found. Each tree is judged by its least Holm-adjusted
 * p-value.
 */
public final class Conclusion {
  /** What a reader of a sample's results must know. */
  public static final String CAUTION =
      "A share of trees is not a p-value, and a posterior sample leans toward its own tree prior.";

  private final String against;
  private final double level;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);

  /** One tree's caveats cover each row that is rejected, and a sample's only the trees that are. */
  private final ConclusionCaveats ofFirst = new ConclusionCaveats();

  private final ConclusionCaveats ofAll = new ConclusionCaveats();
  private long trees;
  private long undecided;
  private long powerless;
  private String noun = "tree";
  private boolean severalIndices;
  private @Nullable TreeTest latest;

  /**
   * Starts with no trees.
   *
   * @param against the name of what the trees are compared with
   */
  public Conclusion(String against, double level) {
    this.against = against;
    this.level = level;
  }

  public void add(TreeTest tree) {
    trees++;
    latest = tree;
    if (!tree.origin().group().isEmpty()) {
      noun = "group";
    } else if (tree.origin().resolution() > 0) {
      noun = "resolved tree";
    } else if (tree.origin().nodeNumber().isPresent()) {
      noun = "clade";
    }
    if (tree.strongest().isPresent()) {
      severalIndices |= withP(tree) > 1;
      if (trees == 1) {
        ofFirst.add(tree, true);
      }
      ofAll.add(tree, tree.verdict().orElse(Verdict.CONSISTENT) != Verdict.CONSISTENT);
      powerless += cannotTell(tree) ? 1 : 0;
      tree.verdict()
          .ifPresentOrElse(verdict -> verdicts.merge(verdict, 1L, Long::sum), () -> undecided++);
    }
  }

  static boolean cannotTell(TreeTest tree) {
    return tree.verdict().orElse(null) == Verdict.CONSISTENT && !Double.isNaN(tree.leastP());
  }

  private static long withP(TreeTest tree) {
    return tree.indices().stream().filter(test -> test.p().isPresent()).count();
  }

  public long trees() {
    return trees;
  }

  public boolean anyTested() {
    return !verdicts.isEmpty() || undecided > 0;
  }

  /** Returns whether the finding has caveats, which a reader must not miss. */
  public boolean isQualified() {
    return !(trees == 1 ? ofFirst : ofAll).isEmpty();
  }

  /** Returns the finding and its caveats. */
  public String sentence() {
    return Stream.concat(Stream.of(finding()), caveats().stream()).collect(Collectors.joining(" "));
  }

  /** Returns the finding alone. */
  public String finding() {
    if (!anyTested()) {
      return trees == 1 ? "The tree could not be tested." : "No tree could be tested.";
    }
    return trees == 1 && latest != null ? aboutOne(latest) : aboutMany();
  }

  /** Returns the sentences that qualify the finding. */
  public List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    if (trees > 1 && powerless > 0) {
      caveats.add(
          "For "
              + Words.grouped(powerless)
              + " of the consistent ones the test cannot tell, as no tree like them could be"
              + " rejected as lopsided.");
    }
    if (trees == 1 && latest != null && latest.verdict().orElse(null) == Verdict.CONSISTENT) {
      latest
          .strongest()
          .filter(best -> best.pAsDouble() <= level)
          .ifPresent(
              best ->
                  caveats.add(
                      "By itself "
                          + best.index()
                          + " has p = "
                          + Cells.rounded(best.pAsDouble(), 2)
                          + ", but that does not allow for having tried several indices."));
    }
    caveats.addAll((trees == 1 ? ofFirst : ofAll).sentences(trees == 1));
    return caveats;
  }

  private String aboutMany() {
    long tested = undecided + verdicts.values().stream().mapToLong(Long::longValue).sum();
    long other = count(Verdict.HIGH) + count(Verdict.LOW);
    return "Of "
        + Words.counted(tested, noun)
        + " tested at level "
        + Cells.rounded(level, 3)
        + (severalIndices ? " after Holm's adjustment, " : ", ")
        + are(count(Verdict.IMBALANCED))
        + " more lopsided than "
        + against
        + " predicts, "
        + are(count(Verdict.BALANCED))
        + " more balanced, "
        + (other == 0 ? "" : are(other) + " unusual in another way, ")
        + "and "
        + are(count(Verdict.CONSISTENT))
        + " consistent with it."
        + (undecided == 0
            ? ""
            : " Another "
                + are(undecided)
                + " more extreme than every simulated tree, but a verdict needs more "
                + (latest != null && latest.testedAs() == TestedAs.AGAINST
                    ? "of them."
                    : Words.worded("{draws}.")));
  }

  private long count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  private static String are(long count) {
    return Words.grouped(count) + (count == 1 ? " is" : " are");
  }

  private String aboutOne(TreeTest tree) {
    if (cannotTell(tree)) {
      return "The test cannot tell whether the tree is more lopsided than "
          + against
          + " predicts: no tree like it could be rejected, as the least p is "
          + Cells.rounded(tree.leastP(), 2)
          + (severalIndices ? " after Holm's adjustment." : ".");
    }
    String claim =
        tree.verdict()
            .map(
                verdict ->
                    switch (verdict) {
                      case IMBALANCED -> "The tree is more lopsided than " + against + " predicts";
                      case BALANCED -> "The tree is more balanced than " + against + " predicts";
                      case HIGH, LOW ->
                          "The tree has a " + verdict + "er value than " + against + " predicts";
                      case CONSISTENT -> "The tree's shape is consistent with " + against;
                    })
            .orElse("The p-value is only a bound, too loose to judge the tree against " + against);
    return claim
        + " ("
        + ConclusionCaveats.evidence(tree)
        + (severalIndices ? " after Holm's adjustment for " + withP(tree) + " indices)." : ").");
  }
}
