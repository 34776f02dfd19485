package org.phylobal.internal.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Workers;

/**
 * Buffered bytes with their line and column. Text is UTF-8 where it is valid as that, else Latin-1.
 */
final class Source {
  static final int END = -1;
  private static final int CAPACITY = 1 << 17;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH << 7;
  private final InputStream in;

  /** Holds a zero at the limit, which no run accepts, so that a run needs no bound of its own. */
  private final byte[] buffer = new byte[CAPACITY + Long.BYTES];

  private int position;
  private int limit;
  private long offset;
  private boolean ended;

  /** A failure to read, held back until the bytes before it are used up. */
  private @Nullable IOException failure;

  private final Set<String> remarks = new LinkedHashSet<>();
  private long line = 1;

  /** The offset at which the line starts, moved on by each byte that continues a character. */
  private long lineStart;

  private long afterReturn = -1;
  private long afterHighByte = -1;

  Source(InputStream in) {
    this.in = in;
  }

  /** Returns the table, for {@link #skip}, of printable ASCII other than these characters. */
  static boolean[] allBut(String stops) {
    boolean[] run = new boolean[256];
    for (int c = ' '; c < 0x7f; c++) {
      run[c] = stops.indexOf(c) < 0;
    }
    return run;
  }

  /** Returns the first bytes, as Latin-1, before any is consumed. */
  String head() throws TreeFileException {
    while (limit < CAPACITY && !ended) {
      read();
    }
    if (limit == 0) {
      peek();
    }
    return new String(buffer, 0, limit, StandardCharsets.ISO_8859_1);
  }

  /** Returns the next byte without consuming it, or {@link #END}. */
  int peek() throws TreeFileException {
    return position < limit || refill() ? buffer[position] & 0xff : END;
  }

  /** Consumes the byte that {@link #peek} showed, known to be printable ASCII. */
  void step() {
    position++;
  }

  /** Consumes and returns the next byte, whatever it is. */
  int take() throws TreeFileException {
    int c = peek();
    if (c == END) {
      return c;
    }
    long at = offset + position++;
    if (c == '\n' || c == '\r') {
      line += c == '\n' && at == afterReturn ? 0 : 1;
      lineStart = at + 1;
      afterReturn = c == '\r' ? at + 1 : -1;
    } else if (c >= 0x80) {
      lineStart += c < 0xc0 && at == afterHighByte ? 1 : 0;
      afterHighByte = at + 1;
    }
    return c;
  }

  /** Consumes a run of the bytes in a table from {@link #allBut}, and peeks at the next. */
  int skip(boolean[] run) throws TreeFileException {
    do {
      byte[] bytes = buffer;
      int at = position;
      while (run[bytes[at] & 0xff]) {
        at++;
      }
      position = at;
      if (at < limit) {
        return bytes[at] & 0xff;
      }
    } while (refill());
    return END;
  }

  /** As {@link #skip} for digits, eight bytes at a time. */
  int skipDigits() throws TreeFileException {
    return skipWords(true);
  }

  /** As {@link #skip} for all but brackets and double quotes, eight bytes at a time. */
  int skipCommentText() throws TreeFileException {
    return skipWords(false);
  }

  private int skipWords(boolean digits) throws TreeFileException {
    for (int at = position; ; ) {
      long word = (long) WORDS.get(buffer, at);
      long stops = digits ? notDigits(word) : notCommentText(word);
      if (stops == 0) {
        at += Long.BYTES;
        continue;
      }
      position = at + (Long.numberOfTrailingZeros(stops) >> 3);
      if (position < limit) {
        return buffer[position] & 0xff;
      }
      if (!refill()) {
        return END;
      }
      at = 0;
    }
  }

  /** Sets the high bit of the first byte that is no digit, and of none before it. */
  private static long notDigits(long word) {
    long values = word ^ ('0' * EACH);
    return (values | (values + (0x80 - 10) * EACH)) & HIGH_BITS;
  }

  /** Likewise: a byte that equals a stop, or is below a space, borrows when subtracted from. */
  private static long notCommentText(long word) {
    return (word
            | (word - ' ' * EACH)
            | ((word ^ ('[' * EACH)) - EACH)
            | ((word ^ (']' * EACH)) - EACH)
            | ((word ^ ('"' * EACH)) - EACH))
        & HIGH_BITS;
  }

  /** Consumes the rest of the line, and its ending. */
  void skipLine() throws TreeFileException {
    int c = take();
    while (c != END && c != '\n' && c != '\r') {
      c = take();
    }
  }

  /** Consumes one character and returns its code point, or {@link #END}. */
  int takeCharacter() throws TreeFileException {
    int c = take();
    if (c < 0xc2 || c > 0xf4) {
      return c;
    }
    int more = c < 0xe0 ? 1 : c < 0xf0 ? 2 : 3;
    int point = c & (0x3f >> more);
    for (int i = 0; i < more; i++) {
      if ((peek() & 0xc0) != 0x80) {
        return c;
      }
      point = point << 6 | (take() & 0x3f);
    }
    return Character.isValidCodePoint(point) ? point : c;
  }

  /** Returns the rest as text, for a library that does its own parsing. */
  Reader reader() {
    return new Reader() {
      @Override
      public int read(char[] into, int start, int length) throws IOException {
        if (peek() == END) {
          return -1;
        }
        int count = 0;
        do {
          int point = takeCharacter();
          count +=
              Character.toChars(
                  Character.charCount(point) > length - count ? '?' : point, into, start + count);
        } while (count < length - 1 && position < limit);
        return count;
      }

      @Override
      public void close() {}
    };
  }

  /** Notes something that the user should know about the file as read. */
  void remark(String remark) {
    remarks.add(remark);
  }

  List<String> remarks() {
    return List.copyOf(remarks);
  }

  long line() {
    return line;
  }

  long column() {
    return offset + position - lineStart + 1;
  }

  /** Returns the number of bytes consumed. */
  long consumed() {
    return offset + position;
  }

  /** Returns a fault at the next byte. */
  TreeFileException error(String problem) {
    return new TreeFileException(line, column(), problem);
  }

  private boolean refill() throws TreeFileException {
    offset += limit;
    position = 0;
    limit = 0;
    buffer[0] = 0;
    while (limit == 0 && !ended) {
      read();
    }
    if (limit == 0 && failure != null) {
      throw error(unreadable(failure));
    }
    return limit > 0;
  }

  static String unreadable(IOException failure) {
    return failure instanceof EOFException
        ? "the compressed data is cut short"
        : "the data is damaged or cannot be read (" + failure.getMessage() + ")";
  }

  private void read() {
    Workers.stopIfInterrupted();
    try {
      int count = in.read(buffer, limit, CAPACITY - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    } catch (IOException e) {
      ended = true;
      failure = e;
    }
    buffer[limit] = 0;
  }
}
