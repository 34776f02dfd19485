package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeedsTest {
  @Test
  void piecesThatDifferInAnyWayHaveStreamsThatDoNotOverlap() {
    List<Long> drawn = new ArrayList<>();
    for (int seed = 0; seed < 12; seed++) {
      for (int first = 0; first < 12; first++) {
        Seeds.stream(seed, first).longs(3).forEach(drawn::add);
        for (int second = 0; second < 12; second++) {
          Seeds.stream(seed, first, second).longs(3).forEach(drawn::add);
        }
      }
    }
    assertThat(new HashSet<>(drawn)).hasSize(3 * 12 * 12 * 13);
  }

  @Test
  void aPieceAlwaysHasTheSameStream() {
    assertThat(Seeds.stream(5, 40, 2).longs(4).toArray())
        .isEqualTo(Seeds.stream(5, 40, 2).longs(4).toArray());
  }
}
