package org.phylobal.internal.trees.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTextTest {
  @Test
  void aDecimalIsReadAsJavaReadsIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      StringBuilder cell = new StringBuilder();
      random.ints(1 + random.nextInt(20), 0, 10).forEach(cell::append);
      cell.insert(random.nextInt(cell.length() + 1), random.nextBoolean() ? "." : "");
      assertThat(DelimitedText.number(cell.toString(), ','))
          .as(cell.toString())
          .isEqualTo(Double.parseDouble(cell.toString()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "1.2.3", "1..", "1d", "0x1", "1 2", "1,200", "NaN", "e5"})
  void otherTextIsNoNumber(String cell) {
    assertThat(DelimitedText.number(cell, '\t')).isNaN();
  }
}
