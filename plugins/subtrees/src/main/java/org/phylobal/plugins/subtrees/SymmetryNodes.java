package org.phylobal.plugins.subtrees;

import java.util.HashMap;
import java.util.Map;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Subtrees of one shape get one number, so comparing two takes a step. */
@Extension
public final class SymmetryNodes extends Described implements WholeTreeIndex {
  public SymmetryNodes() {
    super(
        About.of("symmetry-nodes", "Symmetry nodes index", Direction.IMBALANCE)
            .withAliases("symNodesI", "sym_nodes")
            .withDefinition("The number of internal nodes whose two subtrees differ in shape.")
            .withCitation(
                "Kersting SJ, Fischer M (2021). Measuring tree balance using symmetry nodes: a new"
                    + " balance index and its extremal properties. Mathematical Biosciences"
                    + " 341:108690. doi:10.1016/j.mbs.2021.108690"));
  }

  @Override
  public Number value(Shape shape) {
    Map<Long, Integer> known = new HashMap<>();
    int[] kinds = new int[shape.nodes()];
    int unlike = 0;
    for (int node = 0; node < shape.nodes(); node++) {
      if (!shape.isLeaf(node)) {
        long low = Math.min(kinds[shape.left(node)], kinds[shape.right(node)]);
        long high = Math.max(kinds[shape.left(node)], kinds[shape.right(node)]);
        kinds[node] = known.computeIfAbsent(high * (high + 1) / 2 + low, pair -> known.size() + 1);
        unlike += low == high ? 0 : 1;
      }
    }
    return unlike;
  }
}
