package org.phylobal.internal.laws.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.Trees;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;

class UnrootedShapeTest {
  private static double probability(Shape shape, boolean rooted, String model) {
    return Math.exp(new Likelihood().add(shape, rooted).log(Models.guarded(model)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yule", "skewed", "gapped", "uniform"})
  void anUnrootedShapeIsAsLikelyAsAllItsRootings(String model) {
    Random random = new Random(1);
    for (int n = 2; n <= 12; n++) {
      Map<Clade, Rational> shapes = SlowLaw.shapes(Models.named(model), n);
      for (Clade shape : SlowLaw.shapes(NullModel.yule(), n).keySet()) {
        Shape written = shape.shuffled(random);
        Rational rootings =
            SlowLaw.total(
                shape.rootings().stream()
                    .map(rooting -> shapes.getOrDefault(rooting, Rational.ZERO))
                    .toList());
        assertThat(probability(written, true, model))
            .as("%s", written)
            .isCloseTo(
                shapes.getOrDefault(shape, Rational.ZERO).doubleValue(), withinPercentage(1e-11));
        assertThat(probability(written, false, model))
            .as("[&U]%s", written)
            .isCloseTo(rootings.doubleValue(), withinPercentage(1e-11));
      }
    }
  }

  @Test
  void theTwoShapesOfSixLeavesMayBeWrittenWithThreeBranchesAtTheRoot() {
    assertThat(probability(Trees.parse("(a,b,(c,(d,(e,f))));"), false, "yule"))
        .isCloseTo(0.8, within(1e-14));
    assertThat(probability(Trees.parse("((a,b),(c,d),(e,f));"), false, "yule"))
        .isCloseTo(0.2, within(1e-14));
  }
}
