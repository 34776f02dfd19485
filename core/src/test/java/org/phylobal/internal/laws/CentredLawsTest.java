package org.phylobal.internal.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Fixtures;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.result.IndexLaw;

class CentredLawsTest {
  @ParameterizedTest
  @CsvSource({
    "sackin,yule,14",
    "colless,skewed,15",
    "cherries,yule,12",
    "quartets,skewed,9",
    "colless,yule,4"
  })
  void drawingOnlyThePathToTheCentreAgreesWithCentringEveryShape(String toll, String model, int n) {
    GuardedIndex index = Fixtures.measure(toll);
    Function<Method, IndexLaw> law =
        method ->
            new ModelLaws(
                    Fixtures.model(model),
                    List.of(index),
                    Fixtures.by(null, method),
                    id -> Optional.empty())
                .at(n, true)
                .distribution(index);
    IndexLaw listed = law.apply(Method.ENUMERATION);
    List<IndexLaw.Point> drawn = law.apply(Method.SIMULATION).points().toList();
    assertThat(listed.points().map(point -> point.value().doubleValue()))
        .containsAll(drawn.stream().map(point -> point.value().doubleValue()).toList());
    for (IndexLaw.Point point : drawn) {
      double exact = listed.tails(point.value()).lower().doubleValue();
      assertThat(point.cumulative().doubleValue())
          .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / 10_000) + 1e-12));
    }
  }
}
