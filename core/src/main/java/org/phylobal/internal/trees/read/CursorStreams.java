package org.phylobal.internal.trees.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** The rest of a source, for a library that does its own parsing. */
final class CursorStreams {
  private CursorStreams() {}

  static Reader text(ByteCursor source) {
    return new Reader() {
      @Override
      public int read(char[] into, int start, int length) throws IOException {
        if (source.peek() == ByteCursor.END) {
          return -1;
        }
        int count = 0;
        do {
          int point = source.takeCharacter();
          count +=
              Character.toChars(
                  Character.charCount(point) > length - count ? '?' : point, into, start + count);
        } while (count < length - 1 && source.isReady());
        return count;
      }

      @Override
      public void close() {}
    };
  }

  static InputStream bytes(ByteCursor source) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return source.take();
      }

      @Override
      public int read(byte[] into, int start, int length) throws IOException {
        int count = 0;
        while (count < length
            && (count == 0 ? source.peek() != ByteCursor.END : source.isReady())) {
          into[start + count++] = (byte) source.take();
        }
        return count == 0 && length > 0 ? -1 : count;
      }
    };
  }
}
