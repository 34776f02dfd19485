package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

/** Balanced subtrees of four leaves. */
@Extension
public final class DoubleCherries implements IntegerIndex {
  @Override
  public String id() {
    return "double-cherries";
  }

  @Override
  public String name() {
    return "Number of double cherries";
  }

  @Override
  public Direction direction() {
    return Direction.NEITHER;
  }

  @Override
  public String definition() {
    return "Toll: 1 if a = b = 2.";
  }

  @Override
  public String citation() {
    return Sources.CHINDELEVITCH;
  }

  @Override
  public long toll(long a, long b) {
    return a == 2 && b == 2 ? 1 : 0;
  }
}
