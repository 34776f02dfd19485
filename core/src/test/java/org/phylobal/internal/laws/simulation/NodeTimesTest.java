package org.phylobal.internal.laws.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.SlowLaw;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.Written;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;

class NodeTimesTest {
  private static final int DRAWS = 8000;
  private static final String SERIAL =
      "((((a:0.6042,(b:1.4921,c:1.107):0.1756):0.0221,((d:0.0083,e:0.1438):2.3709,f:0.0113):0.0388):0.6201,g:1.1207):0.1866,h:0.4431);";
  private static final String LEVEL = "(((a:1,b:1):3,(c:2,d:2):2):1,(e:3,f:3):2);";

  /**
   * Every way to redraw a tree: from the latest node on, each takes its children from the later
   * lineages still free.
   */
  private static final class Redrawn {
    final Map<Clade, Rational> shapes = new HashMap<>();
    private final Tree tree;
    private final double[] times;
    private final List<Integer> joins;

    Redrawn(String text) {
      tree = Written.read(text);
      Shape shape = tree.shape();
      times = new double[shape.nodes()];
      for (int node = shape.root() - 1; node >= 0; node--) {
        times[node] = times[shape.parents()[node]] + (stays(node) ? 0 : tree.length(node));
      }
      Map<Integer, Clade> free = new HashMap<>();
      IntStream.range(0, shape.nodes())
          .filter(shape::isLeaf)
          .forEach(leaf -> free.put(leaf, Clade.LEAF));
      joins =
          IntStream.range(0, shape.nodes())
              .filter(node -> !shape.isLeaf(node))
              .boxed()
              .sorted(Comparator.comparingDouble(node -> -times[node]))
              .toList();
      draw(0, free, Rational.ONE);
    }

    private boolean stays(int node) {
      return tree.length(node) < 1e-6;
    }

    private void draw(int join, Map<Integer, Clade> free, Rational chance) {
      if (join == joins.size()) {
        shapes.merge(free.get(tree.shape().root()), chance, Rational::add);
        return;
      }
      int node = joins.get(join);
      int[] children = tree.shape().children(node);
      List<Integer> own = IntStream.of(children).filter(this::stays).boxed().toList();
      List<Integer> later =
          free.keySet().stream()
              .filter(other -> !stays(other) && times[other] > times[node] + 1e-9)
              .toList();
      int[] choices =
          IntStream.range(0, 1 << later.size())
              .filter(bits -> Integer.bitCount(bits) == children.length - own.size())
              .toArray();
      for (int bits : choices) {
        Map<Integer, Clade> rest = new HashMap<>(free);
        Stream<Integer> drawn =
            later.stream().filter(other -> (bits >> later.indexOf(other) & 1) == 1);
        rest.put(node, Clade.join(Stream.concat(own.stream(), drawn).map(rest::remove).toList()));
        draw(join + 1, rest, chance.divide(Rational.of(choices.length)));
      }
    }
  }

  static List<String> trees() {
    return List.of(
        LEVEL,
        SERIAL,
        // A sampled ancestor, and then internal edges of negative and of minimal length.
        "(((a:1.3,(b:0,(c:2.1,d:0.4):0.6):0.5):0.2,e:1.9):0.3,f:2.7);",
        "(((a:1.1,b:0.3):1e-8,c:1.4):0.5,(d:1.2,(e:0.8,f:0.1):0.7):-0.01);",
        // The leaf a is as old as the parent of c, but for rounding.
        "((a:0.2,d:2):0.1,(((b:1,f:1):0.5,c:1.5):0.15,e:1):0.15);",
        "(a:1,((b:0.1,c:1.8,d:1.9,(e:1.2,f:0.5):1):0.2,g:0.9):0.3);");
  }

  private static <T> void assertFollows(List<T> drawn, Map<T, Rational> law) {
    assertThat(law.keySet()).hasSizeGreaterThan(1).containsAll(new HashSet<>(drawn));
    law.forEach(
        (outcome, p) ->
            assertThat((double) Collections.frequency(drawn, outcome) / DRAWS)
                .as("%s", outcome)
                .isCloseTo(p.doubleValue(), within(SlowLaw.margin(p, DRAWS))));
  }

  @Test
  void theSlowNullIsYulesForLevelLeavesAndMeetsTheReference() {
    assertThat(new Redrawn(LEVEL).shapes).isEqualTo(SlowLaw.shapes(NullModel.yule(), 6));
    SlowLaw sackin = SlowLaw.of(new Redrawn(SERIAL).shapes, shape -> shape.sum(Long::sum));
    assertThat(List.of(sackin.mean(), sackin.atLeast(31)))
        .containsExactly(Rational.of(287, 10), Rational.of(4, 15));
  }

  @ParameterizedTest
  @MethodSource("trees")
  void shapesAndSumsOfTollsAreDrawnAsOftenAsTheWaysToRedrawThem(String text) {
    Map<Clade, Rational> shapes = new Redrawn(text).shapes;
    NodeTimes times = new NodeTimes(Written.read(text));
    SplittableRandom random = new SplittableRandom(1);
    assertFollows(
        Stream.generate(() -> Clade.of(times.draw(random))).limit(DRAWS).toList(), shapes);
    if (Written.read(text).shape().isBinary()) {
      GuardedIndex index = Fixtures.measure("cophenetic");
      Sampler sampler = times.ofTolls(List.of(index), draw -> random);
      List<Long> totals = new ArrayList<>();
      for (int draw = 0; draw < DRAWS; draw++) {
        sampler.draw(draw);
        totals.add(sampler.value(index).longValue());
      }
      assertFollows(
          totals,
          SlowLaw.of(shapes, shape -> shape.sum(Fixtures.TOLLS.get("cophenetic"))).masses());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1 1 1 2 2 2,true",
    "1 1 1 1 1 1,false",
    "1 1 2 2 3 3,false",
    "1 1 1 2 2 2 3 4 5 6 7 8,true",
    "1 1 1 2 2 2 3 4 5 6 7 8 9,false"
  })
  void datesAreCoarseIfHalfTheLeavesCrowdOntoSeveral(String dates, boolean coarse) {
    assertThat(new NodeTimes(Written.read("(x:" + dates.replace(" ", ",x:") + ");")).areCoarse())
        .isEqualTo(coarse);
  }
}
