package org.phylobal.plugins.peers;

import java.util.Arrays;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** How far the tree is from a comb. */
@Extension
public final class ImbalanceSteps extends Described implements WholeTreeIndex {
  public ImbalanceSteps() {
    super(
        About.of("imbalance-steps", "Imbalance steps", Direction.BALANCE)
            .withDefinition("n - 1 minus the greatest depth of a leaf.")
            .withCitation(Sources.JANZEN));
  }

  @Override
  public Number value(Shape shape) {
    shape.requireBinary();
    return shape.leaves() - 1 - Arrays.stream(shape.depths()).max().orElseThrow();
  }
}
