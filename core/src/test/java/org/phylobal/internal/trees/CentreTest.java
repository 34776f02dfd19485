package org.phylobal.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Seeds;
import org.phylobal.spi.Shape;

class CentreTest {
  /** Every rooting of a shape, by turning the edges of a table of parents around. */
  private static List<Shape> rootings(Shape shape) {
    List<Shape> rootings = new ArrayList<>();
    for (int edge = 0; edge < shape.root(); edge++) {
      NodeTable table = NodeTable.of(Tree.of(shape, Rootedness.UNROOTED));
      int root = table.add(NodeTable.NONE);
      int child = root;
      for (int node = table.parent(edge); node != NodeTable.NONE; ) {
        int parent = table.parent(node);
        table.setParent(node, child);
        child = node;
        node = parent;
      }
      table.setParent(edge, root);
      rootings.add(table.toTree(root, "", Rootedness.UNROOTED, ReadDetail.SHAPE).shape());
    }
    return rootings;
  }

  private static Shape random(int seed) {
    SplittableRandom random = Seeds.stream(seed);
    NodeTable table = new NodeTable();
    table.add(NodeTable.NONE);
    table.add(0);
    table.add(0);
    for (int node = 3; node < 4 + seed % 25; node++) {
      table.add(random.nextInt(node));
    }
    return seed % 2 == 0
        ? GuardedModel.YULE.drawShape(3 + seed % 23, random)
        : table.toTree(0, "", Rootedness.UNROOTED, ReadDetail.SHAPE).shape();
  }

  private static int smallerSide(Shape shape) {
    return Math.min(
        shape.leavesBelow(shape.root() - 1), shape.leaves() - shape.leavesBelow(shape.root() - 1));
  }

  @Test
  void theCentreIsTheMostEvenRootingHoweverTheTreeIsWritten() {
    for (int seed = 0; seed < 400; seed++) {
      Tree tree = Tree.of(random(seed), Rootedness.UNROOTED);
      List<Shape> rootings = rootings(tree.shape());
      Shape centred = Centre.of(tree).shape();
      assertThat(smallerSide(centred))
          .as("%s", tree.shape())
          .isEqualTo(rootings.stream().mapToInt(CentreTest::smallerSide).max().orElseThrow());
      assertThat(rootings).extracting(Fingerprints::of).contains(Fingerprints.of(centred));
      for (Shape written : rootings) {
        Tree other = Tree.of(written, Rootedness.UNROOTED);
        assertThat(Centre.of(other).shape()).hasToString(centred.toString());
        assertThat(Centre.hang(other).shape()).hasToString(Centre.hang(tree).shape().toString());
      }
    }
  }
}
