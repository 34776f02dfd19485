package org.phylobal.internal.trees.read;

import java.util.stream.LongStream;

/**
 * Passes quickly over what most programs write after a node, as in {@code t1[&rate=2]:0.5E-3}, if
 * the label is not wanted. Whatever could call for a remark or an error is left to {@link
 * NewickParser}, as is a suffix that is not all at hand.
 */
final class FastNodeSuffix {
  private static final int LONGEST_LABEL = 1000;
  private static final int LONGEST_EXPONENT = 3;
  private static final long ROOM_FOR_EIGHT = LengthReader.FULL / 10_000_000;
  private static final long[] TENS = LongStream.iterate(1, power -> 10 * power).limit(9).toArray();

  private double length;

  /** Returns the length last taken, or NaN if there was none or it was not wanted. */
  double length() {
    return length;
  }

  /** Consumes a plain suffix, up to a comma or a closing parenthesis, or else nothing. */
  boolean take(ByteCursor source, boolean leaf, boolean wanted) {
    byte[] bytes = source.bytes();
    int start = source.held();
    int at = start;
    while (NewickParser.UNTAGGED[bytes[at] & 0xff]) {
      at++;
    }
    // A leaf with no label gets a remark, and an inner label may run on past a decimal comma.
    boolean plain =
        at == start ? !leaf : isPlainLabel(bytes, start, at) && (leaf || bytes[at] != ',');
    if (!plain) {
      return false;
    }
    length = Double.NaN;
    at = afterComment(bytes, at);
    if (bytes[at] == ':') {
      at = afterLength(bytes, afterComment(bytes, at + 1), wanted);
      at = at < 0 ? at : afterComment(bytes, at);
    }
    if (at < 0 || (bytes[at] != ',' && bytes[at] != ')')) {
      return false;
    }
    source.stepTo(at);
    return true;
  }

  private static boolean isPlainLabel(byte[] bytes, int start, int end) {
    return !Lexer.isQuote(bytes[start])
        && (end - start <= CondensedLeaves.LONGER_THAN
            || (end - start <= LONGEST_LABEL && !CondensedLeaves.mayEndWith(bytes[end - 3])));
  }

  /** Passes one comment, unless it holds a string, a comment or a line break. */
  private static int afterComment(byte[] bytes, int at) {
    if (bytes[at] != '[') {
      return at;
    }
    int end = WordScan.afterCommentText(bytes, at + 1);
    return bytes[end] == ']' ? end + 1 : at;
  }

  /** Returns −1 unless the length has a point, without which it may have a decimal comma. */
  private int afterLength(byte[] bytes, int start, boolean wanted) {
    int whole = WordScan.digits(bytes, start);
    int point = start + whole;
    if (whole == 0 || bytes[point] != '.') {
      return -1;
    }
    int end = WordScan.afterDigits(bytes, point + 1);
    int at = end;
    int exponent = 0;
    if (bytes[at] == 'e' || bytes[at] == 'E') {
      boolean negative = bytes[at + 1] == '-';
      int count = negative || bytes[at + 1] == '+' ? WordScan.digits(bytes, at + 2) : 0;
      if (count == 0 || count > LONGEST_EXPONENT) {
        return -1;
      }
      exponent = (negative ? -1 : 1) * (int) WordScan.value(bytes, at + 2, count);
      at += 2 + count;
    }
    if (wanted) {
      length = value(WordScan.value(bytes, start, whole), bytes, point + 1, end, exponent);
    }
    return at;
  }

  private static double value(long whole, byte[] bytes, int from, int to, int exponent) {
    long digits = whole;
    int at = from;
    while (at < to && digits < ROOM_FOR_EIGHT) {
      int count = Math.min(Long.BYTES, to - at);
      digits = digits * TENS[count] + WordScan.value(bytes, at, count);
      at += count;
    }
    while (at < to && digits < LengthReader.FULL) {
      digits = 10 * digits + bytes[at++] - '0';
    }
    return LengthReader.value(digits, exponent - (at - from));
  }
}
