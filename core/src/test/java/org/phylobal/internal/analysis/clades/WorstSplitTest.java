package org.phylobal.internal.analysis.clades;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.WithLibrary;
import org.phylobal.api.Analysis;
import org.phylobal.api.Method;
import org.phylobal.api.Split;
import org.phylobal.internal.indices.BinaryShapes;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

class WorstSplitTest extends WithLibrary {
  private static final int LEAVES = 12;

  /** The chance that a clade of this size has a smaller side of at most this one's. */
  private static Rational p(NullModel model, int leaves, int smaller) {
    return SlowLaw.total(
        IntStream.range(1, leaves)
            .filter(k -> Math.min(k, leaves - k) <= smaller)
            .mapToObj(k -> model.exactSplit(leaves, k).orElseThrow())
            .toList());
  }

  /** Returns the chance of each least p among a tree's splits. */
  private static NavigableMap<Rational, Rational> leastPs(NullModel model) {
    NavigableMap<Rational, Rational> chances = new TreeMap<>();
    Map<List<Integer>, Rational> known = new HashMap<>();
    SlowLaw.shapes(model, LEAVES)
        .forEach(
            (shape, chance) ->
                chances.merge(
                    shape
                        .splits()
                        .map(
                            node ->
                                known.computeIfAbsent(
                                    List.of(node.leaves(), node.smallerSide()),
                                    split -> p(model, split.get(0), split.get(1))))
                        .min(Rational::compareTo)
                        .orElseThrow(),
                    chance,
                    Rational::add));
    return chances;
  }

  @ParameterizedTest
  @CsvSource({
    "yule,0",
    "skewed,0",
    "gapped,0",
    "beta:3,0",
    "yule,3000",
    "skewed,3000",
    "gapped,3000"
  })
  void theAdjustedPIsTheChanceOfAShapeWithAsSmallAP(String name, int draws) {
    NullModel model = Models.named(name);
    NavigableMap<Rational, Rational> leastPs = leastPs(model);
    Analysis analysis = by("sackin").model(model);
    List<Clade> shapes =
        IntStream.rangeClosed(1, LEAVES / 2)
            .mapToObj(side -> Clade.of(BinaryShapes.of(LEAVES, m -> Math.min(side, m / 2))))
            .toList();
    List<Split> splits =
        (draws == 0 ? analysis : analysis.method(Method.SIMULATION).draws(draws))
            .clades(trees(shapes), LEAVES)
            .toList();
    assertThat(splits).hasSize(shapes.size() * (LEAVES - 1));
    for (Split split : splits) {
      Rational p = p(model, split.larger() + split.smaller(), split.smaller());
      Rational adjusted = SlowLaw.total(leastPs.headMap(p, true).values());
      assertThat(split.p().doubleValue())
          .as("%d against %d", split.smaller(), split.larger())
          .isCloseTo(p.doubleValue(), within(1e-13));
      assertThat(split.adjusted().doubleValue())
          .as("%d against %d", split.smaller(), split.larger())
          .isCloseTo(
              Math.max(p.doubleValue(), adjusted.doubleValue()),
              within(draws == 0 ? 1e-13 : SlowLaw.margin(adjusted, draws)));
    }
  }

  @Test
  void atMostTheLevelOfNullTreesHaveAnySplitRejected() {
    Analysis analysis = by("sackin");
    assertThat(analysis.clades(library.shapes(analysis.simulate(150, 2000).toList()), 1).toList())
        .hasSize(2000)
        .filteredOn(split -> split.adjusted().doubleValue() <= 0.05)
        .hasSizeBetween(60, 100 + 3 * 10);
  }

  @Test
  void aTinyAdjustedPKeepsItsDigits() {
    // Each leaf goes left or right by the toss of a coin.
    NullModel even =
        Models.of(
            "even",
            (n, k) ->
                IntStream.range(0, k)
                    .mapToObj(j -> Rational.of(n - j, j + 1))
                    .reduce(
                        Rational.of(BigInteger.ONE, BigInteger.TWO.pow(n).subtract(BigInteger.TWO)),
                        Rational::multiply));
    Split root =
        by("sackin").model(even).clades(library.shapes(List.of(Fixtures.comb(80))), 1).first();
    // No smaller clade has so rare a split, so the adjustment adds nothing.
    assertThat(root.adjusted().doubleValue()).isCloseTo(160 * 0x1p-80, withinPercentage(1e-11));
  }
}
