package org.phylobal.internal.analysis.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.Trees;
import org.phylobal.WithLibrary;
import org.phylobal.api.IndexTest;
import org.phylobal.api.Input;
import org.phylobal.api.Pitfall;
import org.phylobal.api.TreeTest;
import org.phylobal.api.Verdict;
import org.phylobal.internal.indices.BinaryShapes;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

class TreeTesterTest extends WithLibrary {
  private static final String[] TOLLS = {"sackin", "cherries", "cophenetic", "quartets"};
  private static final List<Clade> SHAPES =
      List.copyOf(SlowLaw.shapes(NullModel.yule(), 10).keySet());

  @ParameterizedTest
  @CsvSource({"yule,true", "skewed,true", "yule,false", "uniform,false"})
  void everyShapeHasTheTailsAndTheZOfTheListOfShapes(String name, boolean rooted) {
    ToLongFunction<Clade> colless =
        shape -> (rooted ? shape : shape.centred()).sum(Fixtures.TOLLS.get("colless"));
    SlowLaw law = SlowLaw.of(SlowLaw.shapes(Models.named(name), 10), colless);
    List<TreeTest> tests =
        by("colless")
            .model(Models.named(name))
            .exact()
            .test(rooted ? trees(SHAPES) : trees(SHAPES).unrooted())
            .toList();
    for (int i = 0; i < SHAPES.size(); i++) {
      long value = colless.applyAsLong(SHAPES.get(i));
      IndexTest found = tests.get(i).index("colless");
      assertThat(
              Stream.of(found.testedValue(), found.mean(), found.lower(), found.upper(), found.p())
                  .map(Optional::orElseThrow))
          .as("%s", SHAPES.get(i))
          .containsExactly(
              Rational.of(value), law.mean(), law.atMost(value), law.atLeast(value), law.p(value));
      assertThat(found.z())
          .as("%s", SHAPES.get(i))
          .isCloseTo(
              (value - law.mean().doubleValue()) / Math.sqrt(law.centralMoment(2).doubleValue()),
              within(1e-13));
    }
  }

  /**
   * Holm's p is the greatest Bonferroni p among the sets of tests that hold this one (Marcus,
   * Peritz and Gabriel 1976).
   */
  @Test
  void holmsAdjustmentIsTheClosedBonferroniTest() {
    List<TreeTest> tests = by(TOLLS).exact().test(trees(SHAPES)).toList();
    for (int tree = 0; tree < SHAPES.size(); tree++) {
      List<IndexTest> found = tests.get(tree).indices();
      Rational[] expected =
          Collections.nCopies(TOLLS.length, Rational.ZERO).toArray(Rational[]::new);
      for (long bits = 1; bits < 1 << TOLLS.length; bits++) {
        BitSet set = BitSet.valueOf(new long[] {bits});
        Rational least =
            set.stream()
                .mapToObj(i -> (Rational) found.get(i).p().orElseThrow())
                .min(Rational::compareTo)
                .orElseThrow();
        Rational bonferroni =
            Collections.min(List.of(Rational.ONE, least.multiply(Rational.of(set.cardinality()))));
        set.stream().forEach(i -> expected[i] = Collections.max(List.of(expected[i], bonferroni)));
      }
      assertThat(found)
          .as("%s", SHAPES.get(tree))
          .extracting(test -> test.holm().orElseThrow())
          .containsExactly(expected);
      assertThat(tests.get(tree).verdict().orElseThrow() != Verdict.CONSISTENT)
          .as("%s", SHAPES.get(tree))
          .isEqualTo(Collections.min(List.of(expected)).doubleValue() <= 0.05);
    }
  }

  @ParameterizedTest
  @CsvSource({"IMBALANCE,IMBALANCED,BALANCED", "BALANCE,BALANCED,IMBALANCED", "NEITHER,HIGH,LOW"})
  void aVerdictReadsATailByTheDirectionOfTheIndex(Direction direction, Verdict high, Verdict low) {
    Input shapes =
        library.shapes(
            List.of(
                Fixtures.comb(16),
                BinaryShapes.balanced(16),
                BinaryShapes.of(16, m -> Math.max(1, m / 3))));
    assertThat(
            library
                .analysis()
                .index(IntegerIndex.of("depths", direction, Long::sum))
                .test(shapes)
                .toList())
        .extracting(test -> test.verdict().orElseThrow())
        .containsExactly(high, low, Verdict.CONSISTENT);
  }

  @Test
  void aPolytomyHasTheMeanUpperTailOfItsResolutions() {
    Clade tree = Clade.of(Trees.parse("((a,b,c,d,e),(f,(g,h)));"));
    SlowLaw law = SlowLaw.of("sackin", NullModel.yule(), 8);
    Map<Clade, Rational> resolutions = new HashMap<>();
    SlowLaw.shapes(NullModel.yule(), 5)
        .forEach(
            (five, p) -> resolutions.put(Clade.join(List.of(five, tree.children().get(0))), p));
    Rational upper =
        SlowLaw.total(
            resolutions.entrySet().stream()
                .map(each -> each.getValue().multiply(law.atLeast(each.getKey().sum(Long::sum))))
                .toList());
    IndexTest found = by("sackin").test(trees(List.of(tree))).first().index("sackin");
    assertThat(found.upperAsDouble())
        .isCloseTo(upper.doubleValue(), within(4 * found.error().orElseThrow().doubleValue()));
    assertThat(found.pAsDouble()).isEqualTo(Math.min(1, 2 * found.upperAsDouble()));
  }

  @Test
  void againstOwnTreesATailCountsThoseOfTheSizeAndTheTreeItself() {
    Input nulls =
        trees(
            Stream.concat(SHAPES.stream(), SlowLaw.shapes(NullModel.yule(), 8).keySet().stream())
                .toList());
    List<TreeTest> tests = by("sackin").against(nulls).test(trees(SHAPES)).toList();
    for (int i = 0; i < SHAPES.size(); i++) {
      long value = SHAPES.get(i).sum(Long::sum);
      long hits = SHAPES.stream().filter(shape -> shape.sum(Long::sum) >= value).count();
      assertThat(tests.get(i).index("sackin").upperAsDouble())
          .as("%s", SHAPES.get(i))
          .isEqualTo((hits + 1.0) / (SHAPES.size() + 1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(a,b,c);", "(a,b,(c,d));", "(a,b,c,d,e);", "(a,b);", "[&R](a,b,c);"})
  void aTreeTooSmallToVaryHasPOne(String tree) {
    assertThat(by(TOLLS).test(library.text(tree)).first().indices())
        .extracting(IndexTest::pAsDouble)
        .containsOnly(1.0);
  }

  @Test
  void aRejectionOfCoarseDatesSaysSo() {
    // A ladder whose rungs are all older than its leaves, which were dated to two years.
    String tree = "x:100";
    for (int rung = 0; rung < 40; rung++) {
      tree = "(" + tree + ",x:" + (100 + rung + rung % 2 * 7) + "):1";
    }
    TreeTest test = by("sackin").dated().test(library.text(tree + ";").collapseNone()).first();
    assertThat(test.pitfalls()).contains(Pitfall.COARSE_DATES);
    assertThat(test.index("sackin").note()).contains("dates");
  }
}
