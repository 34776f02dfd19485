package org.phylobal.plugins.peers;

import java.util.Arrays;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** How far the tree is from a comb. */
@Extension
public final class ImbalanceSteps implements WholeTreeIndex {
  @Override
  public String id() {
    return "imbalance-steps";
  }

  @Override
  public String name() {
    return "Imbalance steps";
  }

  @Override
  public Direction direction() {
    return Direction.BALANCE;
  }

  @Override
  public String definition() {
    return "n - 1 minus the greatest depth of a leaf.";
  }

  @Override
  public String citation() {
    return Sources.JANZEN;
  }

  @Override
  public Number value(Shape shape) {
    shape.requireBinary();
    return shape.leaves() - 1 - Arrays.stream(shape.depths()).max().orElseThrow();
  }
}
