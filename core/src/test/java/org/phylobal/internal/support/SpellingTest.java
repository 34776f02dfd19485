package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private static int edits(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.length() + b.length();
    }
    int changed =
        edits(a.substring(1), b.substring(1)) + (a.regionMatches(true, 0, b, 0, 1) ? 0 : 1);
    return Math.min(changed, 1 + Math.min(edits(a.substring(1), b), edits(a, b.substring(1))));
  }

  private static String word(Random random) {
    return random
        .ints(random.nextInt(6), 0, 4)
        .mapToObj(at -> "aAbc".substring(at, at + 1))
        .collect(Collectors.joining());
  }

  @Test
  void theDistanceIsTheFewestEditsIgnoringCase() {
    Random random = new Random(2);
    for (int trial = 0; trial < 1000; trial++) {
      String a = word(random);
      String b = word(random);
      assertThat(Spelling.distance(a, b)).as("'%s' to '%s'", a, b).isEqualTo(edits(a, b));
    }
  }

  @ParameterizedTest
  @CsvSource({"coless,colless", "SAKIN,sackin", "coph,cophenetic", "b3,b1", "co,b1"})
  void theNearestWordIsTheFirstAtTheLeastDistanceOrOneThatWasCutShort(String typed, String meant) {
    assertThat(Spelling.nearest(typed, List.of("b1", "b2", "sackin", "colless", "cophenetic")))
        .contains(meant);
  }

  @Test
  void nothingIsSuggestedFromNoCandidates() {
    assertThat(Spelling.suggestion("sackin", List.of())).isEmpty();
  }
}
