package org.phylobal.internal.trees.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.luben.zstd.ZstdCompressCtx;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZstdFramesTest {
  private static final byte[] SKIPPABLE = {0x53, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 0, 0};

  /** The sizes call for each width of header, and the alphabets for each kind of block. */
  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void paddedFramesOfEveryKindGiveTheirContent(boolean checksum, boolean sized) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int size : new int[] {10, 0, 1000, 300_000}) {
      for (int alphabet : new int[] {1, 4, 256}) {
        byte[] text = text(size, alphabet);
        content.write(text);
        file.write(frame(text, checksum, sized));
        file.write(alphabet == 4 ? SKIPPABLE : new byte[alphabet]);
      }
    }
    assertThat(unpacked(file.toByteArray())).isEqualTo(content.toByteArray());
  }

  @Test
  void aCutAnywhereInALaterFrameIsNoticed() {
    byte[] frame = frame(text(200, 4), true, true);
    for (byte[] later : new byte[][] {frame, SKIPPABLE}) {
      for (int kept = 1; kept < later.length; kept++) {
        byte[] file = Arrays.copyOf(frame, frame.length + kept);
        System.arraycopy(later, 0, file, frame.length, kept);
        assertThatThrownBy(() -> unpacked(file)).isInstanceOf(EOFException.class);
      }
    }
  }

  @Test
  void whatIsNeitherFrameNorPaddingIsDamage() {
    byte[] frame = frame(text(200, 4), true, true);
    byte[] file = Arrays.copyOf(frame, frame.length + 20);
    file[frame.length + 10] = 'x';
    assertThatThrownBy(() -> unpacked(file)).hasMessageContaining("is not another");
  }

  private static byte[] text(int size, int alphabet) {
    SplittableRandom random = new SplittableRandom(size);
    byte[] text = new byte[size];
    for (int i = 0; i < size; i++) {
      text[i] = (byte) ('a' + random.nextInt(alphabet));
    }
    return text;
  }

  private static byte[] frame(byte[] text, boolean checksum, boolean sized) {
    try (ZstdCompressCtx context = new ZstdCompressCtx()) {
      return context.setChecksum(checksum).setContentSize(sized).compress(text);
    }
  }

  private static byte[] unpacked(byte[] file) throws IOException {
    try (InputStream in = Unpacking.open(new ByteArrayInputStream(file))) {
      return in.readAllBytes();
    }
  }
}
