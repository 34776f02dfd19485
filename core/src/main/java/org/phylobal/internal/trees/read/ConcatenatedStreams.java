package org.phylobal.internal.trees.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Compressed members one after another. Zeros may pad them, as tapes and some transfers leave. */
final class ConcatenatedStreams extends BulkInputStream {
  /** Starts a decoder that reads one member and no further. */
  interface Decoder {
    InputStream open(InputStream in) throws IOException;
  }

  private final InputStream in;
  private final Decoder decoder;
  private InputStream member;

  ConcatenatedStreams(InputStream raw, Decoder decoder) throws IOException {
    this.in = new BufferedInputStream(raw, 1 << 16);
    this.decoder = decoder;
    this.member = decoder.open(in);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = member.read(into, offset, length);
    for (; count < 0 && skipPadding(in); count = member.read(into, offset, length)) {
      member = decoder.open(in);
    }
    return count;
  }

  /** Passes any zeros, and returns whether something follows them. */
  static boolean skipPadding(InputStream in) throws IOException {
    int next;
    do {
      in.mark(1);
      next = in.read();
    } while (next == 0);
    in.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
