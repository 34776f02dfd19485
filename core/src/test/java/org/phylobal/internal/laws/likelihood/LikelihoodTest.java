package org.phylobal.internal.laws.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Fixtures;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.exact.Enumeration;
import org.phylobal.spi.Shape;

class LikelihoodTest {
  @ParameterizedTest
  @ValueSource(strings = {"yule", "skewed"})
  void theProbabilitiesOfAllShapesSumToOne(String model) {
    List<Shape> shapes = new Enumeration(GuardedModel.YULE, 12, false).shapes();
    assertThat(shapes).hasSize(451);
    assertThat(
            shapes.stream()
                .mapToDouble(
                    shape -> Math.exp(new Likelihood().add(shape, true).log(Fixtures.model(model))))
                .sum())
        .isCloseTo(1, within(1e-12));
  }
}
