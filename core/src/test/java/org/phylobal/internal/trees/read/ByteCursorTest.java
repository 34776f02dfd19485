package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ByteCursorTest {
  /** Returns a cursor whose stream gives at most a few bytes at a time, as a pipe may. */
  private static ByteCursor cursor(byte[] bytes, int atOnce) {
    return new ByteCursor(
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, atOnce));
          }
        });
  }

  private static String random(int pieces, String... from) {
    return new Random(6)
        .ints(pieces, 0, from.length)
        .mapToObj(i -> from[i])
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 1000})
  void linesAndColumnsCountCharactersWhateverTheLineEndings(int atOnce) throws TreeFileException {
    String text = random(400, "a", "é", "松", "🌿", "\n", "\r", "\r\n");
    ByteCursor cursor = cursor(text.getBytes(UTF_8), atOnce);
    StringBuilder taken = new StringBuilder();
    for (int c = cursor.takeCharacter(); c != ByteCursor.END; c = cursor.takeCharacter()) {
      String[] lines = taken.appendCodePoint(c).toString().split("\r\n|\r|\n", -1);
      assertThat(cursor.line()).as("after %d chars", taken.length()).isEqualTo(lines.length);
      assertThat(cursor.column())
          .as("after %d chars", taken.length())
          .isEqualTo(lines[lines.length - 1].codePoints().count() + 1);
    }
    assertThat(taken).hasToString(text);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 1 << 20})
  void aRunEndsAtItsFirstOtherByteAcrossRefills(int atOnce) throws TreeFileException {
    String text = random(12_000, "1", "9081726354", "0".repeat(200), ":", "/", "\0") + "7";
    ByteCursor byTable = cursor(text.getBytes(UTF_8), atOnce);
    ByteCursor byWords = cursor(text.getBytes(UTF_8), atOnce);
    boolean[] digits = ByteCursor.allBut(":/");
    for (int at = 0; at <= text.length(); at++) {
      int next = at == text.length() ? ByteCursor.END : text.charAt(at);
      if (!Character.isDigit(next)) {
        assertThat(List.of(byTable.skip(digits), byWords.skipDigits()))
            .as("at %d", at)
            .containsOnly(next);
        assertThat(List.of(byTable.consumed(), byWords.consumed())).containsOnly((long) at);
        byTable.take();
        byWords.take();
      }
    }
  }

  @Test
  void aPinAndALookAheadReachPastOneBuffer() throws TreeFileException {
    String text = random(600_000, "a", "b", "c", "\n");
    ByteCursor cursor = cursor(text.getBytes(UTF_8), 50_000);
    cursor.take(200_000);
    List<Long> place = List.of(cursor.consumed(), cursor.line(), cursor.column());
    cursor.pin();
    cursor.take(300_000);
    assertThat(cursor.rewind()).isTrue();
    assertThat(List.of(cursor.consumed(), cursor.line(), cursor.column())).isEqualTo(place);
    assertThat(cursor.text(0, 20)).isEqualTo(text.substring(200_000, 200_020));
    assertThat(cursor.text(399_980, 400_500)).isEqualTo(text.substring(599_980));
  }

  @Test
  void aFailureToReadWaitsForTheBytesBeforeIt() throws TreeFileException {
    InputStream cut =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new EOFException();
          }
        };
    ByteCursor cursor =
        new ByteCursor(
            new SequenceInputStream(new ByteArrayInputStream("ab".getBytes(UTF_8)), cut));
    assertThat(cursor.head()).isEqualTo("ab");
    cursor.take(2);
    assertThatThrownBy(cursor::take)
        .isInstanceOf(TreeFileException.class)
        .hasMessageContaining("cut short");
  }
}
