package org.phylobal.internal.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/**
 * The times of a tree's nodes, for drawing trees with the same times (Dearlove and Frost 2015).
 * From the latest node to the root, each takes its children at random from the lineages that are
 * later and not yet joined. A child on an edge of no length stays with its parent.
 */
public final class Dates {
  /** As shares of the tree's height: a length that counts as zero, and times that count as one. */
  private static final double ZERO = 1e-6;

  private static final double SAME_TIME = 1e-9;
  private static final double SAME_DATE = 1e-4;
  private static final int CROWD = 3;

  private final Shape shape;
  private final double[] times;
  private final boolean[] stays;
  private final double height;

  /** The internal nodes from the latest on, and likewise the lineages that can be drawn. */
  private final int[] joins;

  private final int[] lineages;

  /** For each join: how many lineages are later, its number of children, and those that stay. */
  private final int[] later;

  private final int[] ways;
  private final int[][] staying;

  /** Takes a rooted tree with every length. */
  public Dates(Tree tree) {
    shape = tree.shape();
    times = new double[shape.nodes()];
    stays = new boolean[shape.nodes()];
    height = time(tree, 0);
    time(tree, ZERO * height);
    // The sort is stable, so at one time children come before parents.
    int[] order =
        IntStream.range(0, shape.nodes())
            .boxed()
            .sorted((one, other) -> Double.compare(times[other], times[one]))
            .mapToInt(node -> node)
            .toArray();
    joins = Arrays.stream(order).filter(node -> !shape.isLeaf(node)).toArray();
    lineages = Arrays.stream(order).filter(node -> node != shape.root() && !stays[node]).toArray();
    later = new int[joins.length];
    ways = new int[joins.length];
    staying = new int[joins.length][];
    int count = 0;
    for (int join = 0; join < joins.length; join++) {
      while (count < lineages.length
          && times[lineages[count]] > times[joins[join]] + SAME_TIME * height) {
        count++;
      }
      later[join] = count;
      int[] children = shape.children(joins[join]);
      ways[join] = children.length;
      staying[join] = Arrays.stream(children).filter(child -> stays[child]).toArray();
    }
  }

  private double time(Tree tree, double least) {
    int[] parents = shape.parents();
    double latest = 0;
    for (int node = shape.root() - 1; node >= 0; node--) {
      stays[node] = tree.length(node) <= 0 || tree.length(node) < least;
      times[node] = times[parents[node]] + (stays[node] ? 0 : tree.length(node));
      latest = Math.max(latest, times[node]);
    }
    return latest;
  }

  /** Returns how many internal edges have no length. */
  public long emptyEdges() {
    return Arrays.stream(joins).filter(node -> stays[node]).count();
  }

  /** Returns whether most leaves share a few dates, as when they are given by the year. */
  public boolean areCoarse() {
    double[] dates =
        IntStream.range(0, shape.nodes())
            .filter(shape::isLeaf)
            .mapToDouble(node -> times[node])
            .sorted()
            .toArray();
    int crowds = 0;
    int crowded = 0;
    int start = 0;
    for (int end = 1; end <= dates.length; end++) {
      if (end == dates.length || dates[end] - dates[start] > SAME_DATE * height) {
        crowds += end - start >= CROWD ? 1 : 0;
        crowded += end - start >= CROWD ? end - start : 0;
        start = end;
      }
    }
    return crowds > 1 && 2 * crowded >= dates.length;
  }

  /** Returns a sampler of the sums of some tolls, for a binary tree. It builds no tree. */
  public Sampler ofTolls(List<Measure> measures, IntFunction<SplittableRandom> streams) {
    return new Sampler() {
      private final SplitSums sums = new SplitSums(measures);
      private final Draw tree = new Draw();

      @Override
      public void draw(int number) {
        sums.clear();
        tree.draw(streams.apply(number));
        for (int child = 0; child < shape.root(); child += 2) {
          sums.join(tree.sizes[tree.children[child]], tree.sizes[tree.children[child + 1]]);
        }
      }

      @Override
      public Number value(Measure measure) {
        return sums.total(measure);
      }
    };
  }

  /** Draws a whole shape. */
  public Shape draw(SplittableRandom random) {
    return new Draw().draw(random).shape();
  }

  private final class Draw {
    final int[] sizes = new int[shape.nodes()];

    /** The children of each join in turn. */
    final int[] children = new int[shape.root()];

    private final int[] free = new int[shape.leaves()];

    Draw() {
      Arrays.fill(sizes, 1);
    }

    Draw draw(SplittableRandom random) {
      int entered = 0;
      int count = 0;
      int next = 0;
      for (int join = 0; join < joins.length; join++) {
        while (entered < later[join]) {
          free[count++] = lineages[entered++];
        }
        int size = 0;
        for (int child : staying[join]) {
          children[next++] = child;
          size += sizes[child];
        }
        for (int way = staying[join].length; way < ways[join]; way++) {
          // The high word of the product: unlike a remainder it needs no division.
          int chosen = (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * count);
          children[next++] = free[chosen];
          size += sizes[free[chosen]];
          free[chosen] = free[--count];
        }
        sizes[joins[join]] = size;
      }
      return this;
    }

    Shape shape() {
      int[] nodesBelow = new int[sizes.length];
      Arrays.fill(nodesBelow, 1);
      int next = 0;
      for (int join = 0; join < joins.length; join++) {
        for (int way = 0; way < ways[join]; way++) {
          nodesBelow[joins[join]] += nodesBelow[children[next++]];
        }
      }
      int[] places = new int[sizes.length];
      int[] below = new int[sizes.length];
      Arrays.fill(below, 1);
      places[shape.root()] = shape.root();
      for (int join = joins.length - 1; join >= 0; join--) {
        int place = places[joins[join]];
        below[place--] = sizes[joins[join]];
        for (int way = 0; way < ways[join]; way++) {
          places[children[--next]] = place;
          place -= nodesBelow[children[next]];
        }
      }
      return Shape.of(below);
    }
  }
}
