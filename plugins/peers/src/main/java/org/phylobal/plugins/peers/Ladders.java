package org.phylobal.plugins.peers;

import java.util.IntSummaryStatistics;
import org.phylobal.spi.Shape;

/** The longest chains of two or more nodes that each have exactly one leaf as a child. */
final class Ladders {
  private Ladders() {}

  static IntSummaryStatistics of(Shape shape) {
    IntSummaryStatistics ladders = new IntSummaryStatistics();
    int[] rungs = new int[shape.nodes()];
    for (int node = 0; node < shape.nodes(); node++) {
      if (!shape.isLeaf(node)) {
        int left = shape.left(node);
        int right = shape.right(node);
        if (shape.isLeaf(left) != shape.isLeaf(right)) {
          rungs[node] = rungs[left] + rungs[right] + 1;
        } else {
          end(rungs[left], ladders);
          end(rungs[right], ladders);
        }
      }
    }
    end(rungs[shape.root()], ladders);
    return ladders;
  }

  private static void end(int rungs, IntSummaryStatistics ladders) {
    if (rungs > 1) {
      ladders.accept(rungs);
    }
  }
}
