package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LengthReaderTest {
  /** There are enough of them to lie across the ends of several buffers. */
  @Test
  void lengthsOfUpTo18DigitsAreReadAsByTheJdk() throws TreeFileException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> texts = Stream.generate(() -> length(random)).limit(50_000).toList();
    ByteCursor source =
        new ByteCursor(
            new ByteArrayInputStream((String.join(")", texts) + ")").getBytes(US_ASCII)));
    LengthReader lengths = new LengthReader(source, new Lexer(source));
    for (String text : texts) {
      assertThat(lengths.read(true)).as(text).isEqualTo(Double.parseDouble(text));
      source.take();
    }
  }

  @Test
  void soAreThoseOfAPlainSuffix() throws TreeFileException {
    SplittableRandom random = new SplittableRandom(2);
    FastNodeSuffix plain = new FastNodeSuffix();
    for (int trial = 0; trial < 5000; trial++) {
      String text = "0" + length(random).replaceFirst("E(?=\\d)", "E+");
      ByteCursor source =
          new ByteCursor(new ByteArrayInputStream(("a:" + text + ")").getBytes(US_ASCII)));
      source.peek();
      // One with more than eight digits before its point is left to the parser.
      boolean taken = text.indexOf('.') <= Long.BYTES;
      assertThat(plain.take(source, true, true)).as(text).isEqualTo(taken);
      if (taken) {
        assertThat(plain.length()).as(text).isEqualTo(Double.parseDouble(text));
      }
    }
  }

  private static String length(SplittableRandom random) {
    String digits =
        "0".repeat(random.nextInt(6))
            + random
                .ints(random.nextBoolean() ? 17 : random.nextInt(1, 19), 0, 10)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining());
    int point = random.nextInt(digits.length() + 1);
    return digits.substring(0, point)
        + "."
        + digits.substring(point)
        + (random.nextInt(4) == 0 ? "E" + random.nextInt(-12, 5) : "");
  }
}
