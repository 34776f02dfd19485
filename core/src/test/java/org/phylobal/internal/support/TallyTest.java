package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.phylobal.spi.Rational;

class TallyTest {
  @Test
  void aQuantileIsThatOfTheValuesWrittenOutByWeight() {
    Random random = new Random(1);
    Tally<Integer> tally = new Tally<>(Integer::compare);
    List<Integer> written = new ArrayList<>();
    assertThat(tally.quantile(0.5)).isEmpty();
    for (int added = 0; added < 40; added++) {
      int value = random.nextInt(25);
      int weight = 1 + random.nextInt(3);
      tally.add(value, weight);
      written.addAll(Collections.nCopies(weight, value));
      Collections.sort(written);
      for (int percent = 0; percent <= 100; percent++) {
        int rank = Math.max(1, (percent * written.size() + 99) / 100);
        assertThat(tally.quantile(percent / 100.0))
            .as("%d%% of %s", percent, written)
            .contains(written.get(rank - 1));
      }
    }
  }

  /** In doubles, 0.28 × 25 is just over 7. */
  @Test
  void roundingDoesNotPushAQuantileToTheNextValue() {
    Tally<Integer> tally = new Tally<>(Integer::compare);
    tally.add(1, 7);
    tally.add(2, 18);
    assertThat(tally.quantile(0.28)).contains(1);
  }

  @Test
  void valuesThatTheOrderCallsEqualShareAWeight() {
    Tally<Number> tally = new Tally<>(Numbers::order);
    tally.add(3.0, 4);
    tally.add(0.5, 1);
    tally.add(Rational.of(1, 2), 2);
    assertThat(tally.rising().values()).containsExactly(3L, 4L);
  }
}
