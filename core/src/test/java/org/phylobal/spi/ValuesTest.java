package org.phylobal.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.phylobal.internal.support.Numbers;

class ValuesTest {
  @Test
  void fractionsAreInLowestTerms() {
    assertThat(Rational.of(26, -8)).hasToString("-13/4").isEqualTo(Rational.of(-13, 4));
    assertThat(Rational.of(1, 6).add(Rational.of(1, 3)).divide(Rational.of(1, 4))).hasToString("2");
    assertThatThrownBy(() -> Rational.of(1, 0)).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void hugeFractionsRoundToTheNearestDouble() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Rational value =
          Rational.of(
              new BigInteger(1500, random), new BigInteger(1000 + random.nextInt(1000), random));
      assertThat(value.doubleValue())
          .as("%s", value)
          .isEqualTo(Double.parseDouble(Numbers.decimal(value, new MathContext(60)).toString()));
    }
  }

  @Test
  void everyShortCutReducesAsTheGreatestCommonDivisorDoes() {
    Random random = new Random(2);
    for (int i = 0; i < 3000; i++) {
      BigInteger top = new BigInteger(random.nextInt(70), random).shiftLeft(random.nextInt(4));
      BigInteger bottom =
          i % 3 == 0
              ? BigInteger.ONE.shiftLeft(random.nextInt(90))
              : new BigInteger(random.nextInt(70), random).add(BigInteger.ONE);
      BigInteger common = top.gcd(bottom);
      int sign = i % 4 == 1 || i % 4 == 2 ? -1 : 1;
      Rational value =
          Rational.of(i % 2 == 0 ? top : top.negate(), i % 4 < 2 ? bottom : bottom.negate());
      assertThat(value.numerator())
          .isEqualTo(top.divide(common).multiply(BigInteger.valueOf(sign)));
      assertThat(value.denominator()).isEqualTo(bottom.divide(common));
      assertThat(value.add(Rational.of(-3))).isEqualTo(Rational.of(-3).add(value));
      assertThat(value.doubleValue())
          .isEqualTo(Double.parseDouble(Numbers.decimal(value, new MathContext(200)).toString()));
    }
  }

  @Test
  void longNumbersAreWrittenAsByBigInteger() {
    Random random = new Random(3);
    for (int size = 0; size < 40_000; size += 1 + size / 40) {
      for (BigInteger number :
          List.of(
              new BigInteger(size, random),
              BigInteger.ONE.shiftLeft(size).negate(),
              BigInteger.TEN.pow(size / 3),
              BigInteger.TEN.pow(size / 3).subtract(BigInteger.ONE))) {
        assertThat(Rational.of(number)).hasToString(number.toString());
      }
    }
  }

  @Test
  void aShapeKnowsItsStructure() {
    Shape shape = Shape.of(1, 1, 1, 2, 1, 4, 1, 5);
    assertThat(shape).hasToString("((t1,(t2,t3),t4),t5);");
    assertThat(shape.children(5)).containsExactly(0, 3, 4);
    assertThat(shape.parents()).containsExactly(5, 3, 3, 5, 5, 7, 7, -1);
    assertThat(shape.depths()).containsExactly(2, 3, 3, 2, 2, 1, 1, 0);
    assertThatThrownBy(() -> shape.left(3)).isInstanceOf(UndefinedException.class);
  }

  @Test
  void numbersThatAreNoTreeAreRefused() {
    for (int[] below :
        new int[][] {
          {},
          {2},
          {1, 1},
          {1, 1, 3},
          {1, 1, 2, 2},
          {0},
          {1, -1, 2},
          {1, 1, 1, 2, 2},
          {1, 2, 1, 1, 3}
        }) {
      assertThatThrownBy(() -> Shape.of(below))
          .as(Arrays.toString(below))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }
}
