package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Combs of four leaves. */
@Extension
public final class FourProng implements IntegerIndex {
  @Override
  public String id() {
    return "four-prong";
  }

  @Override
  public String name() {
    return "Number of four-pronged combs";
  }

  @Override
  public Direction direction() {
    return Direction.NEITHER;
  }

  @Override
  public String definition() {
    return "Toll: 1 if a = 3 and b = 1.";
  }

  @Override
  public String citation() {
    return Sources.ROSENBERG;
  }

  @Override
  public long toll(long a, long b) {
    return a + b == 4 && a != b ? 1 : 0;
  }
}
