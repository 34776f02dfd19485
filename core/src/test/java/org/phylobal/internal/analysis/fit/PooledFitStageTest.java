package org.phylobal.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Models;
import org.phylobal.SlowLaw;
import org.phylobal.WithLibrary;
import org.phylobal.api.Fit;
import org.phylobal.api.Results;
import org.phylobal.spi.NullModel;

class PooledFitStageTest extends WithLibrary {
  private static final List<Clade> SHAPES =
      Stream.of(7, 8).flatMap(n -> SlowLaw.shapes(NullModel.yule(), n).keySet().stream()).toList();

  private static double logLikelihood(NullModel model, boolean rooted) {
    return SHAPES.stream()
        .mapToDouble(
            shape ->
                Math.log(
                    (rooted ? Set.of(shape) : shape.rootings())
                        .stream()
                            .mapToDouble(
                                rooting ->
                                    SlowLaw.shapes(model, shape.leaves())
                                        .get(rooting)
                                        .doubleValue())
                            .sum()))
        .sum();
  }

  private static double logLikelihood(double beta, boolean rooted) {
    return logLikelihood(Models.named("beta:" + beta), rooted);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPoolMaximisesTheProductOfItsShapesProbabilities(boolean rooted) {
    List<Fit> fits =
        by("sackin")
            .model(Models.BETA)
            .fitPooled(rooted ? trees(SHAPES) : trees(SHAPES).unrooted())
            .toList();
    assertThat(fits)
        .extracting(fit -> fit.model() + " " + fit.trees())
        .containsExactly("yule 34", "beta 34");
    assertThat(fits.get(0).aic())
        .isCloseTo(-2 * logLikelihood(NullModel.yule(), rooted), within(1e-11));
    Fit beta = fits.get(1);
    double peak = logLikelihood(beta.estimate(), rooted);
    assertThat(beta.aic()).isCloseTo(2 - 2 * peak, within(1e-8));
    assertThat(peak)
        .isGreaterThan(logLikelihood(beta.estimate() - 1e-4, rooted))
        .isGreaterThan(logLikelihood(beta.estimate() + 1e-4, rooted));
    assertThat(2 * (peak - logLikelihood(beta.low(), rooted))).isCloseTo(3.841459, within(1e-3));
  }

  @Test
  void aTreeWithAPolytomyIsLeftOutWithAWarning() {
    Results<Fit> results =
        by("sackin")
            .fitPooled(library.text("((a,b),(c,d));((a,b,c),d);(a,(b,(c,(d,e))));"), "yule");
    Fit fit = results.toList().get(0);
    assertThat(fit.trees()).isEqualTo(2);
    assertThat(fit.logProbability()).isCloseTo(Math.log(1.0 / 9), within(1e-14));
    assertThat(results.notices()).anyMatch(notice -> notice.message().contains("polytomies"));
  }

  @Test
  void theResolutionsOfOneTreeAreNotPooled() {
    assertThatThrownBy(
            () -> by("sackin").fitPooled(library.text("((a,b,c),d);").resolve(5), "yule").toList())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("independent");
  }
}
