package org.phylobal.internal.laws.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.support.Parallel;
import org.phylobal.internal.support.Seeds;
import org.phylobal.internal.trees.Centre;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;

class TollSimulationTest {
  private static LawSettings drawing(int draws, long seed, int threads) {
    return new LawSettings(
        Method.SIMULATION, Method.SIMULATION, false, seed, draws, new Parallel(threads));
  }

  private static Map<Long, Double> shares(
      String model, List<GuardedIndex> indices, LawSettings settings, int n, boolean centred) {
    return new ModelLaws(Models.guarded(model), indices, settings, id -> Optional.empty())
        .at(n, centred)
        .distribution(indices.get(0))
        .points()
        .collect(
            Collectors.toMap(
                point -> point.value().longValue(), point -> point.probability().doubleValue()));
  }

  @ParameterizedTest
  @CsvSource({
    "cophenetic,yule,true",
    "rounded,gapped,true",
    "quartets,skewed,true",
    "colless,gapped,false",
    "negative,yule,false"
  })
  void eachTotalIsDrawnAsOftenAsTheShapesThatHaveIt(String toll, String model, boolean centred) {
    int draws = 10_000;
    for (int n = 2; n <= 10; n++) {
      SlowLaw slow =
          SlowLaw.of(
              SlowLaw.shapes(Models.named(model), n),
              shape -> (centred ? shape.centred() : shape).sum(Fixtures.TOLLS.get(toll)));
      Map<Long, Double> found =
          shares(model, List.of(Fixtures.measure(toll)), drawing(draws, 1, 2), n, centred);
      assertThat(slow.masses().keySet()).as("n = %d", n).containsAll(found.keySet());
      for (Map.Entry<Long, Rational> mass : slow.masses().entrySet()) {
        assertThat(found.getOrDefault(mass.getKey(), 0.0))
            .as("%d at n = %d", mass.getKey(), n)
            .isCloseTo(
                mass.getValue().doubleValue(), within(SlowLaw.margin(mass.getValue(), draws)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"300,false", "300,true", "20000,false"})
  void theDrawsDependOnTheSeedAndNotOnTheThreadsOrTheOtherIndices(int n, boolean centred) {
    List<GuardedIndex> both = List.of(Fixtures.measure("colless"), Fixtures.measure("cherries"));
    assertThat(shares("yule", both.subList(0, 1), drawing(400, 1, 1), n, centred))
        .isEqualTo(shares("yule", both, drawing(400, 1, 3), n, centred))
        .isNotEqualTo(shares("yule", both, drawing(400, 2, 1), n, centred));
  }

  @Test
  void theShortcutForHugeTreesDrawsOnlyPossibleValues() {
    assertThat(
            shares("yule", List.of(Fixtures.measure("even")), drawing(300, 1, 2), 10_001, false)
                .keySet())
        .extracting(value -> value % 2)
        .containsOnly(0L);
  }

  /**
   * Past 28 leaves a centred tree takes its small subtrees from a list, and past 255 its tolls are
   * in no table.
   */
  @ParameterizedTest
  @CsvSource({"cophenetic,yule,29", "cherries,yule,300", "colless,skewed,60", "quartets,gapped,45"})
  void listedSubtreesGiveTheLawOfWholeShapes(String toll, String model, int n) {
    int draws = 20_000;
    GuardedIndex index = Fixtures.measure(toll);
    Map<Long, Double> found = shares(model, List.of(index), drawing(draws, 1, 2), n, true);
    Map<Long, Double> gaps = new TreeMap<>(found);
    for (int draw = 0; draw < draws; draw++) {
      Shape whole = Centre.of(Models.guarded(model).drawShape(n, Seeds.stream(7, n, draw)));
      gaps.merge(index.total(whole).longValue(), -1.0 / draws, Double::sum);
    }
    double gap = 0;
    for (double share : gaps.values()) {
      gap += share;
      // Kolmogorov and Smirnov's bound for two samples, at a level of 0.001.
      assertThat(gap).isCloseTo(0, within(1.95 * Math.sqrt(2.0 / draws)));
    }
  }
}
