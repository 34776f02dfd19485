package org.phylobal.internal.support;

import java.util.SplittableRandom;

/** Independent random streams that depend on what is drawn, never on which thread draws it. */
public final class Seeds {
  /** The seed used when none is given. */
  public static final long DEFAULT = 1;

  private Seeds() {}

  /** Returns the stream for one piece of work, named by a few numbers. */
  public static SplittableRandom stream(long seed, long... piece) {
    long state = new SplittableRandom(seed).nextLong();
    for (long part : piece) {
      state = new SplittableRandom(state + part).nextLong();
    }
    return new SplittableRandom(state);
  }
}
