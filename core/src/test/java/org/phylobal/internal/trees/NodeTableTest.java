package org.phylobal.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NodeTableTest {
  private static Tree rebuilt(NodeTable table, int root) {
    return table.toTree(root, "", Rootedness.ROOTED, ReadDetail.FULL);
  }

  @Test
  void nodesMayComeInAnyOrder() {
    Random random = new Random(4);
    for (String text : Written.smallTrees()) {
      Tree tree = Written.read(text);
      List<Integer> order =
          new ArrayList<>(IntStream.range(0, tree.shape().nodes()).boxed().toList());
      Collections.shuffle(order, random);
      NodeTable table = new NodeTable();
      for (int node : order) {
        int row =
            table.add(
                node == tree.shape().root()
                    ? NodeTable.NONE
                    : order.indexOf(tree.shape().parents()[node]));
        table.setLabel(row, tree.label(node));
        table.setLength(row, tree.length(node));
      }
      Tree found = rebuilt(table, order.indexOf(tree.shape().root()));
      assertThat(Written.clades(found).keySet())
          .as("%s as %s", text, order)
          .isEqualTo(Written.clades(tree).keySet());
      assertThat(Written.distances(found, Written.leaves(tree)))
          .as("%s as %s", text, order)
          .isEqualTo(Written.distances(tree, Written.leaves(tree)));
    }
  }

  @Test
  void onlyWhatDescendsFromTheRootAskedForIsKept() {
    NodeTable table = NodeTable.of(Written.read("((a,b,c),(d,e));"));
    table.setParent(1, NodeTable.NONE);
    assertThat(Written.outline(rebuilt(table, 3))).isEqualTo("(a,c)");
  }

  @Test
  void aNumberIsASupportOnAnInternalNodeAndALabelOnALeaf() {
    NodeTable table = new NodeTable();
    IntStream.of(2, 2, 4, 4, NodeTable.NONE).forEach(table::add);
    table.setLabel(0, "95");
    table.setLabel(2, "80.1/95");
    Tree tree = rebuilt(table, 4);
    assertThat(List.of(tree.label(0), tree.label(2))).containsExactly("95", "");
    assertThat(tree.tag(2).support().percent()).isEqualTo(95);
  }
}
