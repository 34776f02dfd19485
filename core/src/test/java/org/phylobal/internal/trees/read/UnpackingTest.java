package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnpackingTest {
  private static byte[] unpacked(byte[] bytes) throws IOException {
    try (InputStream content = Unpacking.open(new ByteArrayInputStream(bytes))) {
      return content.readAllBytes();
    }
  }

  private static byte[] gzipped(byte[] bytes, int times) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return times == 1 ? packed.toByteArray() : gzipped(packed.toByteArray(), times - 1);
  }

  /**
   * The text is longer than a buffer, and its pairs of chars start at odd places or at even ones.
   */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void longTextWithAByteOrderMarkBecomesPlainUtf8(String encoding) throws IOException {
    for (String padding : List.of("(", "((")) {
      String text = padding + "🌿".repeat(70_000) + "é";
      byte[] bytes = ("\ufeff" + text).getBytes(Charset.forName(encoding));
      assertThat(Arrays.mismatch(unpacked(bytes), text.getBytes(UTF_8)))
          .as("the first wrong byte after %s", padding)
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "BZh", "BZh9_a", "(a,b);"})
  void shortTextAndTextThatStartsLikeAnArchiveAreLeftAlone(String text) throws IOException {
    assertThat(unpacked(text.getBytes(UTF_8))).asString(UTF_8).isEqualTo(text);
  }

  @Test
  void fourLayersOfCompressionAreUndoneButNotFive() throws IOException {
    byte[] wide = "(a,é);".getBytes(Charset.forName("UTF-16"));
    assertThat(unpacked(gzipped(wide, 4))).asString(UTF_8).isEqualTo("(a,é);");
    assertThatThrownBy(() -> unpacked(gzipped(wide, 5)))
        .isInstanceOf(TreeFileException.class)
        .hasMessageContaining("compressed");
  }
}
