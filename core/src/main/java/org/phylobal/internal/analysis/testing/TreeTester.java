package org.phylobal.internal.analysis.testing;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.phylobal.api.Method;
import org.phylobal.api.Pitfall;
import org.phylobal.api.Verdict;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.Pitfalls;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.MonotoneLink;
import org.phylobal.internal.laws.resolution.Resolver;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.support.Holm;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.prepare.MinimalEdges;
import org.phylobal.internal.trees.prepare.PrepareOptions;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** Tests a tree against its null, by each of some indices. */
public final class TreeTester {
  /** The smaller trees of a sample share the threads among themselves, not among their indices. */
  private static final int SHARED_FROM = 1000;

  private final TreeNullChooser nulls;
  private final ResultFormat resultFormat;
  private final PrepareOptions steps;
  private final LeastP leastP;

  /**
   * Tests nothing yet.
   *
   * @param steps how the user has had the trees prepared
   */
  public TreeTester(TreeNullChooser nulls, ResultFormat resultFormat, PrepareOptions steps) {
    this.nulls = nulls;
    this.resultFormat = resultFormat;
    this.steps = steps;
    this.leastP = new LeastP(nulls);
  }

  public TreeNullChooser nulls() {
    return nulls;
  }

  public ResultFormat resultFormat() {
    return resultFormat;
  }

  PrepareOptions steps() {
    return steps;
  }

  private Optional<MinimalEdges> minimalEdges(Tree tree) {
    return nulls.sample() == null ? steps.minimalEdges(tree, nulls.dated()) : Optional.empty();
  }

  /** Returns a tree without the minimal edges that its null cannot allow for. */
  public Tree tidied(Tree tree) {
    return minimalEdges(tree).map(edges -> edges.collapse(tree)).orElse(tree);
  }

  Tree tidied(PipelineTree prepared) {
    return tidied(prepared, minimalEdges(prepared.unresolved()));
  }

  /** A resolution was drawn from a tree that had been tidied already. */
  private static Tree tidied(PipelineTree prepared, Optional<MinimalEdges> minimal) {
    return minimal.isEmpty() || prepared.origin().resolution() > 0
        ? prepared.tree()
        : minimal.get().collapse(prepared.tree());
  }

  TreeOutcome test(PipelineTree prepared) {
    Optional<MinimalEdges> minimal = minimalEdges(prepared.unresolved());
    Tree tree = tidied(prepared, minimal);
    TreeOutcome test = new TreeOutcome(this, prepared, nulls.kind(tree));
    nulls
        .modelLaws()
        .indices()
        .forEach(index -> test.outcomes.add(new IndexOutcome(index, resultFormat)));
    Shape written = (tree.isUnrooted() ? prepared.unresolved() : prepared.tree()).shape();
    try {
      TreeNull against = nulls.of(tree);
      String how = how(minimal, against);
      test.onlyImbalance = against.seesOnlyImbalance();
      test.unresolvedShare = Resolver.lostShare(tree);
      test.warnings.addAll(against.warnings(resultFormat.level()));
      if (nulls.dated() && steps.midpoint) {
        test.warnings.add(
            worded(
                "{midpoint} changes the dates unless the leaves are level; leave it out with"
                    + " {dated}"));
      }
      (prepared.first() || written.leaves() >= SHARED_FROM
              ? nulls.modelLaws().settings().workers()
              : Parallel.ALONE)
          .forEach(test.outcomes.size(), i -> fill(test.outcomes.get(i), written, against, how));
      adjust(test.ranked());
      suspect(test, against);
      noteLeastP(test, against);
    } catch (Untestable e) {
      test.obstacle =
          e.getMessage()
              + minimal
                  .map(edges -> ". Its " + edges.note() + worded("; {collapse none} keeps them"))
                  .orElse("");
      for (IndexOutcome outcome : test.outcomes) {
        attempt(outcome, () -> outcome.value = outcome.index.value(written));
        outcome.note(test.obstacle);
      }
    }
    return test;
  }

  private static String how(Optional<MinimalEdges> minimal, TreeNull against) {
    String collapsing = minimal.map(MinimalEdges::note).orElse("");
    String note = against.note();
    return collapsing.isEmpty() || note.isEmpty() ? collapsing + note : collapsing + "; " + note;
  }

  private Tails tails(GuardedIndex index, Number tested, TreeNull against) {
    return nulls
        .modelLaws()
        .link(index)
        .filter(link -> against.isOfBinaryTrees())
        .map(
            link -> {
              Tails ofBase = against.tails(link.base(), against.value(link.base()));
              return link.falls(against.tree().shape().leaves()) ? ofBase.swapped() : ofBase;
            })
        .orElseGet(() -> against.tails(index, tested));
  }

  private void fill(IndexOutcome outcome, Shape written, TreeNull against, String how) {
    GuardedIndex index = outcome.index;
    attempt(
        outcome,
        () -> {
          Number tested = against.value(index);
          outcome.tested = tested;
          outcome.note(how);
          try {
            outcome.moments = against.moments(index);
            outcome.note(
                !Double.isNaN(outcome.z())
                    ? ""
                    : "no z: the index does not vary "
                        + (outcome.moments.method() == Method.SIMULATION
                            ? "among the simulated trees"
                            : "at this size"));
          } catch (UndefinedException e) {
            outcome.note("no z: " + e.getMessage());
          }
          outcome.judge(tails(index, tested, against), against.seesOnlyImbalance());
        });
    try {
      outcome.value =
          written.equals(against.tree().shape()) && written.isBinary()
              ? outcome.tested
              : index.value(written);
      if (resultFormat.exact() && outcome.value != null) {
        boolean same = outcome.value.equals(outcome.tested);
        outcome.value = index.exactValue(written);
        outcome.tested = same ? outcome.value : outcome.tested;
      }
    } catch (UndefinedException e) {
      // As written it has polytomies, or a three-way root. The tested value is what matters.
    } catch (PluginFault e) {
      outcome.failure = e;
    }
  }

  private static void attempt(IndexOutcome outcome, Runnable work) {
    try {
      work.run();
    } catch (UndefinedException e) {
      outcome.explain(outcome.index() + ": " + e.getMessage());
    } catch (PluginFault | RefusedException e) {
      outcome.failure = e;
      outcome.explain(String.valueOf(e.getMessage()));
    }
  }

  private static void adjust(List<IndexOutcome> tested) {
    Iterator<Probability> adjusted =
        Holm.adjusted(tested.stream().map(outcome -> Objects.requireNonNull(outcome.p)).toList())
            .iterator();
    tested.forEach(outcome -> outcome.holm = adjusted.next());
  }

  /**
   * Says so where no tree like this could be rejected as lopsided, by one index or after Holm's
   * adjustment.
   */
  private void noteLeastP(TreeOutcome test, TreeNull against) {
    List<IndexOutcome> tested = test.ranked();
    double level = resultFormat.level();
    Map<IndexOutcome, Double> leasts = new LinkedHashMap<>();
    boolean anyCould = false;
    for (IndexOutcome outcome : tested) {
      GuardedIndex index =
          nulls
              .modelLaws()
              .link(outcome.index)
              .filter(link -> against.isOfBinaryTrees())
              .map(MonotoneLink::base)
              .orElse(outcome.index);
      try {
        boolean did =
            outcome.verdict().orElse(null) == Verdict.IMBALANCED
                && outcome.pAsDouble() <= level / tested.size();
        Optional<Probability> least =
            did ? Optional.empty() : leastP.above(level / tested.size(), index, against);
        least.ifPresent(p -> leasts.put(outcome, p.doubleValue()));
        anyCould |= least.isEmpty() && index.direction() != Direction.NEITHER;
      } catch (UndefinedException | RefusedException | PluginFault e) {
        anyCould = true;
      }
    }
    double adjusted =
        anyCould || leasts.isEmpty()
            ? Double.NaN
            : Math.min(1, tested.size() * Collections.min(leasts.values()));

    test.leastP = adjusted;
    // Notes are listed apart from their rows, so one that is not true of all names its index.
    Function<IndexOutcome, String> by = outcome -> adjusted > level ? "" : " by " + outcome.index();

    leasts.forEach(
        (outcome, least) -> {
          if (least > level) {

            outcome.note(
                "no tree like this could be rejected as lopsided"
                    + by.apply(outcome)
                    + ": the least p is "
                    + Phrases.rounded(least, 3)
                    + (tested.size() > 1 ? " before Holm's adjustment" : ""));

          } else if (adjusted > level) {
            outcome.note(
                "after Holm's adjustment no tree like this could be rejected as lopsided: the least"
                    + " p is then "
                    + Phrases.rounded(adjusted, 3));
          }
        });
  }

  /**
   * Looks for what else could explain each rejection. Those that bring no warning are noted in the
   * row.
   */
  private void suspect(TreeOutcome test, TreeNull against) {
    List<IndexOutcome> rejected = test.outcomes.stream().filter(IndexOutcome::isRejected).toList();
    if (rejected.isEmpty()) {
      return;
    }
    Set<Pitfall> possible = new TreeSet<>(against.blindSpots());
    if (test.origin().resolution() > 0) {
      possible.add(Pitfall.RESOLUTION);
    }
    for (Pitfall pitfall : possible) {
      List<IndexOutcome> explained =
          rejected.stream()
              .filter(outcome -> explains(pitfall, outcome.verdict().orElseThrow(), against.tree()))
              .toList();
      Optional<String> warning =
          explained.isEmpty() ? Optional.empty() : warning(pitfall, test.prepared().unresolved());
      warning.ifPresent(text -> test.suspected.put(pitfall, text));
      if (!Pitfalls.isWarnedOf(pitfall, test.prepared().tree())) {
        explained.forEach(outcome -> warning.ifPresent(outcome::note));
      }
    }
  }

  /** Returns the warning of a pitfall that a tree has, unless the test has dealt with it. */
  Optional<String> warning(Pitfall pitfall, Tree tree) {
    boolean moot =
        (pitfall == Pitfall.MINIMAL_EDGES && nulls.sample() == null && steps.collapsesUnasked())
            || (pitfall == Pitfall.LONE_LEAF && steps.hasParts());
    return moot ? Optional.empty() : Pitfalls.warning(pitfall, tree, Pitfalls.Work.TEST);
  }

  private static boolean explains(Pitfall pitfall, Verdict verdict, Tree tree) {
    return switch (pitfall) {
      case UNLEVEL_LEAVES -> !tree.isUnrooted() || verdict != Verdict.BALANCED;
      case LONE_LEAF -> verdict == Verdict.IMBALANCED;
      case RESOLUTION -> verdict == Verdict.BALANCED;
      default -> true;
    };
  }
}
