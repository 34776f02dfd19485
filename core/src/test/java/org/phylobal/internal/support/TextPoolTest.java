package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class TextPoolTest {
  @Test
  void textsAreNumberedAsAMapWouldNumberThem() {
    SplittableRandom random = new SplittableRandom(1);
    TextPool pool = new TextPool();
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < 20_000; i++) {
      // "Aa" and "BB" have one hash.
      String word = List.of("", "Aa", "BB").get(random.nextInt(3)) + random.nextInt(3000);
      numbers.putIfAbsent(word, numbers.size());
      assertThat(pool.numberOf(word)).as(word).isEqualTo(numbers.get(word));
    }
    assertThat(pool.size()).isEqualTo(numbers.size());
    numbers.forEach((word, number) -> assertThat(pool.get(number)).isEqualTo(word));
  }
}
