package org.phylobal.internal.laws.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.support.Parallel;

class EnumerationTest {
  @ParameterizedTest
  @ValueSource(strings = {"yule", "skewed", "gapped", "uniform"})
  void eachPossibleShapeIsListedOnceWithItsProbability(String model) {
    for (int n = 1; n <= 12; n++) {
      Enumeration all = new Enumeration(Models.guarded(model), n, true);
      assertThat(
              IntStream.range(0, all.shapes().size())
                  .boxed()
                  .collect(
                      Collectors.toMap(
                          i -> Clade.of(all.shapes().get(i)),
                          i -> all.probabilities().get(i).reported(true))))
          .as("n = %d", n)
          .isEqualTo(SlowLaw.shapes(Models.named(model), n));
    }
  }

  @Test
  void theNumbersOfShapesAreThoseOfWedderburnAndEtherington() {
    assertThat(
            IntStream.rangeClosed(13, 16)
                .map(n -> new Enumeration(GuardedModel.YULE, n, false).shapes().size()))
        .containsExactly(983, 2179, 4850, 10_905);
  }

  @ParameterizedTest
  @CsvSource({"sackin,yule", "colless,skewed", "cherries,uniform"})
  void theCentredLawIsThatOfEachShapesMostEvenRooting(String toll, String model) {
    GuardedIndex index = Fixtures.measure(toll);
    ModelLaws laws =
        new ModelLaws(
            Models.guarded(model),
            List.of(index),
            new LawSettings(Method.ENUMERATION, Method.ENUMERATION, true, 1, 0, Parallel.ALONE),
            id -> Optional.empty());
    for (int n = 2; n <= 11; n++) {
      SlowLaw slow =
          SlowLaw.of(
              SlowLaw.shapes(Models.named(model), n),
              shape -> shape.centred().sum(Fixtures.TOLLS.get(toll)));
      assertThat(
              laws.at(n, true)
                  .distribution(index)
                  .points()
                  .map(
                      point ->
                          Map.entry(point.value().longValue(), point.probability().reported(true))))
          .as("n = %d", n)
          .isEqualTo(List.copyOf(slow.masses().entrySet()));
      assertThat(laws.at(n, true).moments(index).variance().value())
          .as("n = %d", n)
          .isEqualTo(slow.centralMoment(2));
    }
  }
}
