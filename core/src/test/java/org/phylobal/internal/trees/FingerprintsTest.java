package org.phylobal.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.Clade;

class FingerprintsTest {
  /** The counts are those of series-reduced rooted trees, OEIS A000669. */
  @ParameterizedTest
  @CsvSource({"4,5", "7,90", "10,2312"})
  void shapesShareAFingerprintOnlyIfTheyDifferInOrderAlone(int n, int count) {
    Random random = new Random(n);
    Map<Long, Clade> seen = new HashMap<>();
    for (Clade clade : Clade.all(n)) {
      long print = Fingerprints.of(clade.shuffled(random));
      assertThat(Fingerprints.of(clade.shuffled(random))).as("%s", clade).isEqualTo(print);
      assertThat(seen.put(print, clade)).as("%s", clade).isNull();
    }
    assertThat(seen).hasSize(count);
  }
}
