package org.phylobal.internal.analysis.compare;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.phylobal.api.PhylobalException;
import org.phylobal.internal.analysis.compute.Rarefier;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.indices.Directions;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.resolution.Resolver;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.MeanAndVariance;
import org.phylobal.internal.laws.simulation.Simulation;
import org.phylobal.internal.support.Holm;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.support.Seeds;
import org.phylobal.internal.support.Ties;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.UndefinedException;

/**
 * Compares each pair of some groups by each index. The Yule model is only the ruler by which values
 * of different sizes become z.
 */
final class GroupComparer {
  static final String SAMPLED =
      worded(
          "the trees are named like the samples of one posterior, which are one tree and not many;"
              + " use {per-file}, with several files in each group");

  /**
   * The noise of so many sets is small beside the spread of trees, and the test allows for it as
   * for any other.
   */
  private static final int SETS = 200;

  private static final double UNEQUAL_SHARES = 0.05;

  private final ModelContext context;
  private final boolean paired;
  private final List<List<Unit>> groups;
  private final Set<String> sampled;
  private final Rarefier rarefier;
  private final boolean centred;
  private final boolean anyPolytomy;

  GroupComparer(
      ModelContext context, boolean paired, List<List<Unit>> groups, Set<String> sampled) {
    this.context = context;
    this.paired = paired;
    this.groups = groups;
    this.sampled = sampled;
    this.rarefier = new Rarefier(context.modelLaws(), SETS);
    List<Tree> trees =
        groups.stream()
            .flatMap(List::stream)
            .filter(unit -> unit.leaves() >= Block.FEWEST_LEAVES)
            .flatMap(unit -> unit.trees.stream())
            .toList();

    boolean anyUnrooted = trees.stream().anyMatch(Tree::isUnrooted);
    this.centred = anyUnrooted;
    this.anyPolytomy =
        trees.stream().anyMatch(tree -> Resolver.lostEdges(tree.shape(), anyUnrooted) > 0);
  }

  List<ComparisonRow> compare(ResultStream<?> out) {
    List<ComparisonRow> rows = new ArrayList<>();
    for (int i = 0; i < groups.size(); i++) {
      for (List<Unit> other : groups.subList(i + 1, groups.size())) {
        List<Unit> one = groups.get(i);
        if (paired && one.size() != other.size()) {
          throw new PhylobalException(
              worded("{paired} needs groups of one size, but '")
                  + one.get(0).group
                  + "' has "
                  + Phrases.counted(one.size(), "tree")
                  + " and '"
                  + other.get(0).group
                  + "' has "
                  + Phrases.grouped(other.size()),
              null);
        }
        List<Block> blocks = paired ? Block.byPair(one, other) : Block.bySize(one, other);
        for (GuardedIndex index : context.indices()) {
          ComparisonRow row = new ComparisonRow(index, one, other, context.resultFormat());
          context.attempt(index, out, () -> fill(row, index, blocks));
          rows.add(row);
        }
      }
    }
    List<ComparisonRow> tested = rows.stream().filter(row -> row.result != null).toList();
    Iterator<Probability> adjusted =
        Holm.adjusted(tested.stream().map(row -> Probability.of(row.p())).toList()).iterator();
    tested.forEach(row -> row.holm = adjusted.next().doubleValue());

    for (GuardedIndex index : context.indices()) {
      if (tested.stream()
          .anyMatch(
              row -> row.index().equals(index.id()) && row.p() <= context.resultFormat().level())) {
        Directions.doubt(index).ifPresent(out::warn);
      }
    }
    context.modelLaws().warnings().forEach(out::warn);

    return rows;
  }

  private ComparisonRow fill(ComparisonRow row, GuardedIndex index, List<Block> all) {
    try {
      if (anyPolytomy) {
        index.requirePolytomies();
      }
      List<Block> blocks = varying(row, index, all);
      AtomicBoolean estimated = new AtomicBoolean();
      double[][] scores = scores(index, blocks, estimated);
      LawSettings settings = context.modelLaws().settings();
      row.result =
          new PermutationTest(
                  scores, blocks.stream().mapToInt(block -> block.one().size()).toArray(), paired)
              .run(
                  settings.draws() > 0 ? settings.draws() : Simulation.DRAWS,
                  Seeds.stream(settings.seed(), blocks.size()));
      for (int i = 0; i < scores.length; i++) {
        PrimitiveIterator.OfDouble z = Arrays.stream(scores[i]).iterator();
        int leaves = blocks.get(i).leaves();
        blocks
            .get(i)
            .units()
            .forEach(
                unit ->
                    row.points.add(
                        new ComparisonRow.Scored(
                            unit.group, unit.leaves(), leaves, z.nextDouble())));
      }
      noteLimits(row, blocks, row.result.least());
      if (centred) {
        row.notes.add("some trees have no root, so all were rooted at their centres");
      }
      if (estimated.get()) {
        row.notes.add("rarefied values are estimates, from " + SETS + " random sets of leaves");
      }
      return row;
    } catch (UndefinedException | RefusedException | PluginFault e) {
      row.notes.add(String.valueOf(e.getMessage()));
      throw e;
    }
  }

  /** Returns the blocks at whose size the index varies, and throws if they are too few. */
  private List<Block> varying(ComparisonRow row, GuardedIndex index, List<Block> all) {
    int needed = paired ? 2 : 1;
    if (all.size() < needed) {
      throw new UndefinedException(
          "each group needs two trees of at least "
              + Block.FEWEST_LEAVES
              + " leaves"
              + (paired ? ", in pairs" : ""));
    }
    context.workers().forEach(all.size(), i -> ruler(index, all.get(i).leaves()));
    List<Block> blocks =
        all.stream().filter(block -> ruler(index, block.leaves()).sd().doubleValue() > 0).toList();
    if (blocks.size() < needed) {
      throw new UndefinedException("it does not vary at the sizes of these trees");
    }
    if (blocks.size() < all.size()) {
      row.notes.add("trees were left out at sizes where the index does not vary");
    }
    return blocks;
  }

  private MeanAndVariance ruler(GuardedIndex index, int leaves) {
    return context.modelLaws().at(leaves, centred).moments(index);
  }

  /** Returns each unit's mean z, by block. */
  private double[][] scores(GuardedIndex index, List<Block> blocks, AtomicBoolean estimated) {
    double[][] scores = new double[blocks.size()][];
    List<Runnable> tasks = new ArrayList<>();
    for (int i = 0; i < scores.length; i++) {
      List<Unit> units = blocks.get(i).units().toList();
      int leaves = blocks.get(i).leaves();
      double[] ofBlock = new double[units.size()];
      scores[i] = ofBlock;
      IntStream.range(0, ofBlock.length)
          .forEach(
              at ->
                  tasks.add(
                      () ->
                          ofBlock[at] =
                              units.get(at).trees.stream()
                                  .mapToDouble(tree -> score(index, tree, leaves, estimated))
                                  .average()
                                  .orElseThrow()));
    }
    context
        .workers()
        .forEach(
            tasks.size(),
            task -> {
              context.workers().doing("rarefying trees for " + index.id());
              tasks.get(task).run();
            });
    return scores;
  }

  private double score(GuardedIndex index, Tree tree, int leaves, AtomicBoolean estimated) {
    Rarefier.Rarefied found =
        rarefier.of(index, centred ? tree.with(Rootedness.UNROOTED) : tree, leaves);
    estimated.compareAndSet(false, found.draws() > 0);
    return ruler(index, leaves).z(found.value());
  }

  /** Notes what the method cannot do, where that applies. */
  private void noteLimits(ComparisonRow row, List<Block> blocks, double leastP) {
    double thinning = medianThinning(row, row.group()) / medianThinning(row, row.other());
    if (thinning >= 2 || thinning <= 0.5) {
      row.notes.add(
          "the trees of '"
              + (thinning > 1 ? row.group() : row.other())
              + "' are "
              + Phrases.rounded(Math.max(thinning, 1 / thinning), 2)
              + " times as large as those they are set against. If they are larger because they"
              + " grew for longer, and not because they were sampled more, that alone can make the"
              + " groups differ");
    }
    double lost = meanLostShare(blocks, Block::one);
    double otherLost = meanLostShare(blocks, Block::other);
    if (Math.abs(lost - otherLost) >= UNEQUAL_SHARES - Ties.TIE) {
      row.notes.add(
          Math.round(100 * lost)
              + "% of internal edges are unresolved in '"
              + row.group()
              + "' and "
              + Math.round(100 * otherLost)
              + "% in '"
              + row.other()
              + "', and unequal resolution is itself a difference in shape");
    }
    if (sampled.contains(row.group()) || sampled.contains(row.other())) {
      row.notes.add(SAMPLED);
    }
    if (leastP > context.resultFormat().level()) {
      row.notes.add(
          "no difference could reach the level here: the least p is " + Phrases.rounded(leastP, 3));
    }
  }

  private static double medianThinning(ComparisonRow row, String group) {
    double[] ratios =
        row.points.stream()
            .filter(point -> point.group().equals(group))
            .mapToDouble(point -> (double) point.leaves() / point.rarefiedTo())
            .sorted()
            .toArray();
    return (ratios[(ratios.length - 1) / 2] + ratios[ratios.length / 2]) / 2;
  }

  private static double meanLostShare(List<Block> blocks, Function<Block, List<Unit>> side) {
    return blocks.stream()
        .map(side)
        .flatMap(List::stream)
        .mapToDouble(Unit::lostShare)
        .average()
        .orElseThrow();
  }
}
