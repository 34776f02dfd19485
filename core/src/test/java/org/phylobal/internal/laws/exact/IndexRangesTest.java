package org.phylobal.internal.laws.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.SlowLaw;
import org.phylobal.WithLibrary;
import org.phylobal.api.Extremes;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Index;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

class IndexRangesTest extends WithLibrary {
  private record Cherries(String id, String name, Direction direction) implements WholeTreeIndex {
    @Override
    public Number value(Shape shape) {
      return Clade.of(shape).sum(Fixtures.TOLLS.get("cherries"));
    }
  }

  /** Checks an index whose value is a multiple of the sum of a toll. */
  private void assertEnds(Index index, LongBinaryOperator toll, double multiple) {
    for (int n = 1; n <= 12; n++) {
      NavigableMap<Long, List<Clade>> byTotal =
          SlowLaw.shapes(NullModel.yule(), n).keySet().stream()
              .collect(
                  Collectors.groupingBy(
                      shape -> shape.sum(toll), TreeMap::new, Collectors.toList()));
      Extremes found = library.analysis().index(index).extremes(n).first();
      assertEnd(found.minimum().orElseThrow(), byTotal.firstEntry(), multiple);
      assertEnd(found.maximum().orElseThrow(), byTotal.lastEntry(), multiple);
    }
  }

  private static void assertEnd(
      Extremes.End end, Map.Entry<Long, List<Clade>> expected, double multiple) {
    assertThat(Clade.of(end.shape())).isIn(expected.getValue());
    assertThat(end.shapes())
        .as("like %s", end.shape())
        .contains(BigInteger.valueOf(expected.getValue().size()));
    assertThat(end.value().doubleValue())
        .as("%s", end.shape())
        .isCloseTo(multiple * expected.getKey(), withinPercentage(1e-13));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sackin", "colless", "cherries", "quartets", "negative", "nearly-periodic"})
  void theEndsAndTheirCountsAreThoseOfEveryShapeListed(String toll) {
    assertEnds(Fixtures.measure(toll).index(), Fixtures.TOLLS.get(toll), 1);
  }

  @Test
  void roundingPartsNoShapesThatTie() {
    assertEnds(RealIndex.of("tenths", Direction.NEITHER, (a, b) -> 0.1 * (a + b)), Long::sum, 0.1);
  }

  @Test
  void roundingTiesNoShapesThatDiffer() {
    LongBinaryOperator toll = (a, b) -> (1L << 58) + Math.abs(a - b);
    assertEnds(IntegerIndex.of("wide", Direction.NEITHER, toll), toll, 1);
  }

  @Test
  void aWholeTreeIndexHasItsShapesListed() {
    assertEnds(
        new Cherries("whole", "whole", Direction.NEITHER), Fixtures.TOLLS.get("cherries"), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "sackin,672 19714726 5049 1",
    "colless,40 76838 4851 1",
    "cherries,1 1 50 51501493576783437"
  })
  void aHundredLeavesHaveTheEndsOfTheReference(String toll, String expected) {
    Extremes found = by(toll).extremes(100).first();
    assertThat(
            Stream.of(found.minimum(), found.maximum())
                .map(Optional::orElseThrow)
                .map(end -> end.value() + " " + end.shapes().orElseThrow())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
