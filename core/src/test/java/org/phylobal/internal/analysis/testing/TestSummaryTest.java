package org.phylobal.internal.analysis.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.SlowLaw;
import org.phylobal.WithLibrary;
import org.phylobal.api.Input;
import org.phylobal.api.SampleSummary;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;

class TestSummaryTest extends WithLibrary {
  @Test
  void eachSizeHasTheMediansAndTheSharesOfItsOwnTrees() {
    List<Clade> shapes = new ArrayList<>(SlowLaw.shapes(NullModel.yule(), 9).keySet());
    shapes.addAll(SlowLaw.shapes(NullModel.yule(), 11).keySet());
    Collections.shuffle(shapes, new Random(1));
    List<SampleSummary> summaries =
        by("sackin").exact().level(0.2).summarise(trees(shapes)).toList();
    assertThat(summaries).extracting(SampleSummary::leaves).containsExactlyInAnyOrder(9, 11);
    for (SampleSummary summary : summaries) {
      SlowLaw law = SlowLaw.of("sackin", NullModel.yule(), summary.leaves());
      List<Long> values =
          shapes.stream()
              .filter(shape -> shape.leaves() == summary.leaves())
              .map(shape -> shape.sum(Long::sum))
              .sorted()
              .toList();
      int middle = (values.size() - 1) / 2;
      ToDoubleFunction<Function<Long, Rational>> rejected =
          tail ->
              (double)
                      values.stream()
                          .filter(value -> tail.apply(value).doubleValue() <= 0.1)
                          .count()
                  / values.size();
      assertThat(
              List.of(
                  summary.trees(),
                  summary.value(0.5).orElseThrow(),
                  summary.pMedian().orElseThrow(),
                  summary.shareLow(),
                  summary.shareHigh()))
          .as("n = %d", summary.leaves())
          .isEqualTo(
              List.of(
                  (long) values.size(),
                  Rational.of(values.get(middle)),
                  values.stream().map(law::p).sorted().toList().get(middle),
                  rejected.applyAsDouble(law::atMost),
                  rejected.applyAsDouble(law::atLeast)));
    }
  }

  @Test
  void aTreeWeighsAsMuchAsAllItsResolutions() {
    Input sample = library.text("[&R](a,b,c,d,e,f,g,h);" + Fixtures.comb(8)).resolve(10);
    SampleSummary summary = by("sackin").summarise(sample).first();
    assertThat(summary.testedValues().values().stream().mapToLong(weight -> weight).sum())
        .isEqualTo(20);
    assertThat(summary.shareHigh()).isBetween(0.5, 0.6);
  }
}
