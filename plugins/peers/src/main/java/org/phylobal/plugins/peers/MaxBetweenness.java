package org.phylobal.plugins.peers;

import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** A path runs through a node if its ends lie in different branches of it. */
@Extension
public final class MaxBetweenness extends Described implements WholeTreeIndex {
  public MaxBetweenness() {
    super(
        About.of("max-betweenness", "Maximum betweenness", Direction.NEITHER)
            .withDefinition("The most pairs of other nodes whose path runs through one node.")
            .withCitation(Sources.CHINDELEVITCH));
  }

  @Override
  public Number value(Shape shape) {
    long most = 0;
    for (int node = 0; node < shape.nodes(); node++) {
      long others = (long) shape.nodes() - shape.nodesBelow(node);
      long pairs = 0;
      for (int child = node - 1;
          child > node - shape.nodesBelow(node);
          child -= shape.nodesBelow(child)) {
        pairs += others * shape.nodesBelow(child);
        others += shape.nodesBelow(child);
      }
      most = Math.max(most, pairs);
    }
    return most;
  }
}
