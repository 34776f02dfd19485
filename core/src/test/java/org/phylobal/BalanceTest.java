package org.phylobal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Seeds;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

class BalanceTest {
  private static final IntegerIndex COLLESS =
      IntegerIndex.of("colless", Direction.IMBALANCE, (a, b) -> Math.abs(a - b));

  @Test
  void aLambdaGetsValuesMomentsAndPValues() {
    Balance balance = Balance.of(COLLESS, NullModel.yule());
    Shape comb = Trees.parse("((((a,b),c),d),e);");
    assertThat(balance.value(comb)).isEqualTo(Rational.of(6));
    assertThat(balance.exactVariance(5)).hasToString("13/4");
    assertThat(balance.mean(5).value()).isCloseTo(3.5, within(1e-14));
    assertThat(balance.test(comb).upper().doubleValue()).isCloseTo(1 / 3.0, within(1e-14));
  }

  @Test
  void twoIndicesOfOneIdAreNotConfused() {
    Balance balance = Balance.of(COLLESS, NullModel.yule());
    assertThat(
            balance.exactCovariance(IntegerIndex.of("colless", Direction.IMBALANCE, Long::sum), 5))
        .hasToString("19/12");
  }

  @Test
  void aRealTollGetsMomentsInDoublesAndTheTailOfItsWholeMultiple() {
    Balance balance =
        Balance.of(
            RealIndex.of("half", Direction.IMBALANCE, (a, b) -> Math.abs(a - b) / 2),
            NullModel.yule());
    assertThat(balance.variance(5).value()).isCloseTo(13 / 16.0, within(1e-14));
    PValue p = balance.test(Fixtures.comb(40));
    assertThat(p.method()).isEqualTo("inversion");
    assertThat(p.upper().doubleValue())
        .isCloseTo(
            Balance.of(COLLESS, NullModel.yule()).test(Fixtures.comb(40)).upper().doubleValue(),
            withinPercentage(0.01));
    assertThatThrownBy(() -> balance.exactMean(5)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aCombOf500LeavesHasItsTinyProbability() {
    BigInteger factorial =
        LongStream.range(1, 500)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    BigDecimal expected =
        new BigDecimal(BigInteger.ONE.shiftLeft(498))
            .divide(new BigDecimal(factorial), MathContext.DECIMAL64);
    assertThat(
            Balance.of(COLLESS, NullModel.yule())
                .test(Fixtures.comb(500))
                .upper()
                .divide(expected, MathContext.DECIMAL64)
                .doubleValue())
        .isCloseTo(1, within(1e-10));
  }

  @Test
  void totalsPastALongStayExact() {
    Balance balance =
        Balance.of(
            IntegerIndex.of("huge", Direction.NEITHER, (a, b) -> Long.MAX_VALUE / 2),
            NullModel.yule());
    for (int repeat = 0; repeat < 600; repeat++) {
      assertThat(balance.value(Fixtures.comb(11)))
          .hasToString(BigInteger.valueOf(Long.MAX_VALUE / 2).multiply(BigInteger.TEN).toString());
    }
  }

  @Test
  void aValueIsTheSameOnceItsTollsAreTabled() {
    Balance balance = Balance.of(COLLESS, NullModel.yule());
    for (int seed = 0; seed < 1500; seed++) {
      Shape shape = GuardedModel.YULE.drawShape(20 + seed % 30, Seeds.stream(seed));
      long expected =
          IntStream.range(0, shape.nodes())
              .filter(node -> !shape.isLeaf(node))
              .map(
                  node ->
                      Math.abs(
                          shape.leavesBelow(shape.left(node))
                              - shape.leavesBelow(shape.right(node))))
              .sum();
      assertThat(balance.value(shape)).as("%s", shape).isEqualTo(Rational.of(expected));
    }
  }

  @Test
  void aTollThatWrapsAroundIsCaughtOnlyWhereItDoes() {
    for (LongBinaryOperator toll :
        List.<LongBinaryOperator>of(
            (a, b) -> (long) Math.pow(a + b, 9),
            (a, b) -> a * b * a * b * a * b * a * b * a * b,
            (a, b) -> (int) (a * b * a * b * a * b) / 2,
            (a, b) -> 1L << (a + b))) {
      Balance balance =
          Balance.of(IntegerIndex.of("wraps", Direction.NEITHER, toll), NullModel.yule());
      assertThatThrownBy(() -> balance.mean(1000)).hasMessageContaining("overflows");
      assertThat(balance.mean(20).value()).isPositive();
    }
  }

  @Test
  void aTollThatChangesSignIsNotTakenForOneThatWraps() {
    for (LongBinaryOperator toll :
        List.<LongBinaryOperator>of(
            (a, b) -> a * b * (70_001 - 2 * (a + b)),
            (a, b) -> (a + b) % 2 == 0 ? a * b : -a * b)) {
      assertThat(
              Balance.of(IntegerIndex.of("signed", Direction.NEITHER, toll), NullModel.yule())
                  .value(Fixtures.comb(200_000)))
          .isInstanceOf(Rational.class);
    }
  }

  @Test
  void theContractAsksForANameEvenBesideADefinition() {
    WholeTreeIndex nameless =
        new WholeTreeIndex() {
          @Override
          public String id() {
            return "nameless";
          }

          @Override
          public String name() {
            return "";
          }

          @Override
          public String definition() {
            return "The number of leaves.";
          }

          @Override
          public Direction direction() {
            return Direction.NEITHER;
          }

          @Override
          public Number value(Shape shape) {
            return shape.leaves();
          }
        };
    assertThatThrownBy(() -> Contract.verify(nameless)).hasMessageContaining("no name");
  }

  @Test
  void theContractGivesTheSmallestCounterExample() {
    assertThatThrownBy(
            () ->
                Contract.verify(
                    IntegerIndex.of("late", Direction.NEITHER, (a, b) -> a + b > 40 ? a : 0)))
        .hasMessageContaining("f(40,1) = 40 but f(1,40) = 1");
    AtomicLong calls = new AtomicLong();
    assertThatThrownBy(
            () ->
                Contract.verify(
                    IntegerIndex.of(
                        "counter", Direction.NEITHER, (a, b) -> calls.incrementAndGet())))
        .hasMessageContaining("not repeatable: f(1,1)");
    assertThatThrownBy(
            () ->
                Contract.verify(
                    RealIndex.of("log", Direction.NEITHER, (a, b) -> Math.log(a + b - 2))))
        .hasMessageContaining("-Infinity at f(1,1)");
    assertThatThrownBy(
            () -> Contract.verify(IntegerIndex.of("Bad Id", Direction.NEITHER, Long::sum)))
        .hasMessageContaining("lower-case");
  }
}
