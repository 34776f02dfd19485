package org.phylobal.internal.analysis.clades;

import static org.phylobal.internal.support.OptionNames.worded;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phylobal.api.Method;
import org.phylobal.api.Origin;
import org.phylobal.api.Pitfall;
import org.phylobal.api.Split;
import org.phylobal.internal.analysis.pipeline.Pitfalls;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.trees.Centre;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.Shape;

/** Finds the most lopsided splits of a rooted tree. */
public final class SplitFinder {
  private final Tree tree;
  private final GuardedModel model;
  private final List<String> caveats = new ArrayList<>();

  private record Candidate(int node, int leaves, int smaller, double logP) {}

  private record Found(
      Origin origin,
      int node,
      String label,
      int larger,
      int smaller,
      String largerClade,
      String smallerClade,
      Number p,
      Number adjusted,
      boolean isBound,
      Method method,
      List<String> notes)
      implements Split {}

  /**
   * Prepares to search a tree.
   *
   * @param unresolved the tree as it was before any resolving
   */
  public SplitFinder(Tree tree, Tree unresolved, GuardedModel model, double level) {
    this.tree = tree;
    this.model = model;
    model.requireSound(tree.shape().leaves());
    Pitfalls.warning(Pitfall.UNLEVEL_LEAVES, unresolved, Pitfalls.Work.CLADES)
        .or(() -> Pitfalls.warning(Pitfall.SAMPLED_ANCESTORS, unresolved, Pitfalls.Work.CLADES))
        .ifPresent(caveats::add);
    double least =
        Math.exp(
            IntStream.rangeClosed(2, tree.shape().leaves())
                .mapToDouble(m -> SplitTest.logP(model, m, 1))
                .min()
                .orElse(0));
    if (least > level * (1 + SplitTest.TIE)) {
      caveats.add(
          "no split of "
              + Phrases.grouped(tree.shape().leaves())
              + " leaves could reach the level under "
              + model.label()
              + ", where the least p is "
              + new BigDecimal(least).round(new MathContext(3)).stripTrailingZeros().toPlainString()
              + "; finding none is no sign of balance");
    }
  }

  /** Returns what holds for every split. */
  public List<String> caveats() {
    return caveats;
  }

  /** Returns the caveat of a split that parts one leaf from the whole tree, or an empty string. */
  public String ofRoot(Split split) {
    return ofRoot(split.node(), split.smaller());
  }

  private String ofRoot(int node, int smaller) {
    return node == tree.shape().root() && smaller == 1 && tree.shape().leaves() > 3
        ? worded(
            "one leaf stands alone beside the root. If it is an outgroup, or the root is arbitrary,"
                + " this split means nothing; use {outgroup}")
        : "";
  }

  /** Returns at most some splits, by rising p. */
  public List<Split> top(int most, Origin origin, LawSettings settings, OptionNames optionNames) {
    Shape shape = tree.shape();
    List<Candidate> top =
        IntStream.range(0, shape.nodes())
            .filter(node -> !shape.isLeaf(node))
            .mapToObj(this::candidate)
            .sorted(
                Comparator.<Candidate>comparingDouble(
                        split -> Math.rint(split.logP / SplitTest.TIE) + 0.0)
                    .thenComparingInt(Candidate::leaves))
            .limit(most)
            .toList();
    double[] logs = top.stream().mapToDouble(Candidate::logP).distinct().sorted().toArray();
    List<WorstSplit.Chance> chances =
        top.isEmpty() ? List.of() : new WorstSplit(model, shape.leaves(), settings).at(logs);
    CladeNames names = new CladeNames(tree);
    return top.stream()
        .map(
            split ->
                describe(
                    split,
                    chances.get(Arrays.binarySearch(logs, split.logP)),
                    origin,
                    names,
                    optionNames))
        .toList();
  }

  private Candidate candidate(int node) {
    int leaves = tree.shape().leavesBelow(node);
    int smaller = leaves - tree.shape().leavesBelow(Centre.largestChild(tree.shape(), node));
    return new Candidate(node, leaves, smaller, SplitTest.logP(model, leaves, smaller));
  }

  private Split describe(
      Candidate split,
      WorstSplit.Chance chance,
      Origin origin,
      CladeNames names,
      OptionNames optionNames) {
    int largest = Centre.largestChild(tree.shape(), split.node);
    int[] others =
        IntStream.of(tree.shape().children(split.node)).filter(child -> child != largest).toArray();
    Probability p =
        model.isYule()
            ? Probability.of(Math.min(1, 2.0 * split.smaller / (split.leaves - 1)))
            : Probability.ofLog(split.logP);

    List<String> notes =
        Stream.concat(
                Stream.of(
                    others.length > 1
                        ? "at a polytomy p is an upper bound, and the smaller side is several"
                            + " clades"
                        : "",
                    chance.caveat(),
                    ofRoot(split.node, split.smaller)),
                caveats.stream())
            .filter(text -> !text.isEmpty())
            .map(optionNames::render)
            .toList();
    return new Found(
        origin,
        split.node,
        tree.label(split.node),
        split.leaves - split.smaller,
        split.smaller,
        names.of(largest),
        names.of(others),
        p.reported(false),
        Collections.max(List.of(p, chance.value())).reported(false),
        others.length > 1 || chance.hits() == 0,
        chance.hits() < 0 ? Method.EXACT : Method.SIMULATION,
        notes);
  }
}
