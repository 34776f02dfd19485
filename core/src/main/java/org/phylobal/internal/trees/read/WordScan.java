package org.phylobal.internal.trees.read;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Scans bytes eight at a time. A zero must end them, with seven more bytes after it. */
final class WordScan {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH << 7;

  private WordScan() {}

  /** Returns how many digits start at a place, counting at most eight. */
  static int digits(byte[] bytes, int at) {
    long values = (long) WORDS.get(bytes, at) ^ ('0' * EACH);
    return beforeHighBit(values | (values + (0x80 - 10) * EACH));
  }

  /** Returns the value of one to eight digits: by pairs, by fours, then all. */
  static long value(byte[] bytes, int at, int count) {
    long word = ((long) WORDS.get(bytes, at) & (0x0f * EACH)) << (Long.SIZE - 8 * count);
    word = (10 * word + (word >>> 8)) & 0x00ff00ff00ff00ffL;
    word = (100 * word + (word >>> 16)) & 0x0000ffff0000ffffL;
    return (10_000 * word + (word >>> 32)) & 0xffffffffL;
  }

  /** Returns the place of the next byte that is no digit. */
  static int afterDigits(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      int count = digits(bytes, at);
      if (count < Long.BYTES) {
        return at + count;
      }
    }
  }

  /** Returns the place of the next bracket, double quote, or byte that is not printable ASCII. */
  static int afterCommentText(byte[] bytes, int from) {
    for (int at = from; ; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      // A byte that equals a stop, or is below a space, borrows when subtracted from.
      int count =
          beforeHighBit(
              word
                  | (word - ' ' * EACH)
                  | ((word ^ ('[' * EACH)) - EACH)
                  | ((word ^ (']' * EACH)) - EACH)
                  | ((word ^ ('"' * EACH)) - EACH));
      if (count < Long.BYTES) {
        return at + count;
      }
    }
  }

  private static int beforeHighBit(long word) {
    return Long.numberOfTrailingZeros(word & HIGH_BITS) >> 3;
  }
}
