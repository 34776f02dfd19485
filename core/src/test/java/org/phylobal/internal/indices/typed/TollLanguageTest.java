package org.phylobal.internal.indices.typed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.Toll;
import org.phylobal.internal.indices.expression.ExpressionParser;
import org.phylobal.internal.indices.expression.Operator;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.support.Seeds;
import org.phylobal.spi.Direction;

class TollLanguageTest {
  private static Toll toll(String text) {
    return new GuardedIndex(TypedIndex.of(text, "toll")).toll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a - b|4",
        "-b^2 + 2^3^2|503",
        "a*(a-1)/2|42",
        "floor(a/2) + floor(-a/b)|0",
        "mod(-a, b) + binom(a, b)|37",
        "floor(0.29*100) + floor(log2(a + 1))|32",
        "(a/b == 7/3) + (sqrt(a)^2 >= a) + (H(b) < 11/6)|2",
        "floor(log(a + 1)/log(2))|3",
        "a^30|22539340290692258087863249"
      })
  void integerTollsAreExact(String text, BigInteger atSevenAndThree) {
    assertThat(toll(text).exact(3, 7)).isEqualTo(atSevenAndThree);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a/b", "0.5*a", "sqrt(a)", "2^b", "a^-1", "H(b)", "a^0.5"})
  void othersAreReal(String text) {
    assertThat(toll(text).isInteger()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min(a,,b)|column 7",
        "2a|column 2",
        "x=a+s|column 5",
        "a=b|written ==",
        "1<b<5|chained",
        "(a|expected ')'",
        "9^9^9|limited to 64",
        "(a^9)^9|limited to 64",
        "a^(1/0)|division by zero",
        "1e999|out of range"
      })
  void aMistakeIsShownAtItsColumn(String text, String message) {
    assertThatThrownBy(() -> toll(text))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "floor(a/(b - 2))|division by zero",
        "min(1/(b - 2), 1)|division by zero",
        "log(b - 2)|not finite",
        "10^(100*a)|not finite",
        "binom(a^40, a^5)|overflow"
      })
  void aValueThatDoesNotExistNamesItsSplit(String text, String cause) {
    assertThatThrownBy(() -> toll(text).real(2, 5))
        .isInstanceOf(PluginFault.class)
        .hasMessageContainingAll(cause, "a = 5 and b = 2");
  }

  @Test
  void limitsAreMetAtOnce() {
    assertThatThrownBy(() -> toll("(".repeat(200) + "a" + ")".repeat(200)))
        .hasMessageContaining("nesting");
    assertThatThrownBy(() -> toll("a+".repeat(600) + "a")).hasMessageContaining("1,000 characters");
    assertThat(toll("a+".repeat(499) + "a").exact(1, 1)).isEqualTo(500);
  }

  @Test
  void theDirectionIsFoundFromTheComb() {
    assertThat(Stream.of("a + b", "b", "a*b").map(text -> TypedIndex.of(text, "toll").direction()))
        .containsExactly(Direction.IMBALANCE, Direction.BALANCE, Direction.NEITHER);
  }

  private static String random(int depth, RandomGenerator random) {
    Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
    if (depth == 0 || random.nextInt(6) == 0) {
      return List.of("a", "b", "a", "b", "2", "3", "0", "0.5").get(random.nextInt(8));
    }
    String left = random(depth - 1, random);
    if (operator.isUnary()) {
      return operator.symbol + "(" + left + ")";
    }
    return Operator.FUNCTIONS.contains(operator)
        ? operator.symbol + "(" + left + "," + random(depth - 1, random) + ")"
        : "(" + left + operator.symbol + random(depth - 1, random) + ")";
  }

  @Test
  void compiledTollsFollowTheirDefinitions() {
    SplittableRandom random = Seeds.stream(5);
    int compared = 0;
    for (int trial = 0; trial < 450; trial++) {
      String text = random(3, random);
      int b = 1 + random.nextInt(9);
      int a = b + random.nextInt(20);
      double expected;
      try {
        expected =
            ExpressionParser.parse(text, 0, ExpressionParser.Kind.TOLL).exact(a, b).doubleValue();
      } catch (RefusedException | ArithmeticException e) {
        continue;
      }
      GuardedIndex index = new GuardedIndex(TypedIndex.of(text, "toll"));
      assertThat(index.scale(9).apply(index.toll().real(b, a)).doubleValue())
          .as("%s at %d, %d", text, a, b)
          .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
      compared++;
    }
    assertThat(compared).isGreaterThan(300);
  }

  @Test
  void mangledTextIsATollOrAnErrorOfItsOwn() {
    SplittableRandom random = Seeds.stream(6);
    String noise = "()^,.=<!-e9é \n";
    for (int trial = 0; trial < 2000; trial++) {
      StringBuilder text = new StringBuilder(random(3, random));
      text.setCharAt(random.nextInt(text.length()), noise.charAt(random.nextInt(noise.length())));
      assertThat(catchThrowable(() -> toll(text.toString()).real(5, 3)))
          .as("%s", text)
          .matches(
              thrown ->
                  thrown == null
                      || thrown instanceof RefusedException
                      || thrown instanceof PluginFault);
    }
  }
}
