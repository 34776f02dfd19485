package org.phylobal.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;

class TreeBuilderTest {
  private final TreeBuilder builder = new TreeBuilder();

  /** Gives the builder a clade with each node under some one-child nodes, and every length 1. */
  private void feed(Clade clade, int wrappers) {
    for (int i = 0; i < wrappers; i++) {
      builder.open();
    }
    if (clade.leaves() == 1) {
      builder.leaf();
    } else {
      builder.open();
      clade.children().forEach(child -> feed(child, wrappers));
      builder.close();
    }
    builder.length(1);
    for (int i = 0; i < wrappers; i++) {
      builder.close();
      builder.length(1);
    }
  }

  private Tree build(Clade clade, int wrappers, ReadDetail detail) {
    builder.start(detail);
    feed(clade, wrappers);
    return builder.finish("", Rootedness.ROOTED);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 70})
  void oneChildNodesLeaveOnlyTheirLengths(int wrappers) {
    for (Clade clade : Clade.all(6)) {
      Tree tree = build(clade, wrappers, ReadDetail.LENGTHS);
      assertThat(Clade.of(tree.shape())).isEqualTo(clade);
      assertThat(tree.suppressed()).as("%s", clade).isEqualTo(wrappers * tree.shape().nodes());
      assertThat(IntStream.range(0, tree.shape().nodes()).mapToDouble(tree::length))
          .as("%s", clade)
          .containsOnly(wrappers + 1.0);
    }
  }

  @Test
  void oneBuilderServesTreesOfAnySizeAndDetailInTurn() {
    List<Tree> measured = new ArrayList<>();
    for (int leaves : new int[] {2, 200, 3, 700}) {
      Clade star = Clade.join(Collections.nCopies(leaves, Clade.LEAF));
      assertThat(build(star, 0, ReadDetail.SHAPE).hasLengths()).as("n = %d", leaves).isFalse();
      measured.add(build(star, leaves % 3, ReadDetail.FULL));
    }
    for (Tree tree : measured) {
      int leaves = tree.shape().leaves();
      assertThat(IntStream.range(0, leaves).mapToDouble(tree::length))
          .as("n = %d", leaves)
          .containsOnly(leaves % 3 + 1.0);
    }
  }

  @Test
  void edgesThatMergeKeepTheGreaterSupportAndEitherName() {
    Tree tree = Written.read("(((a,b)70)90,((c,d)90)70,((e,f))Above,(g)Alias);");
    assertThat(IntStream.of(2, 5).mapToDouble(node -> tree.tag(node).support().percent()))
        .containsExactly(90.0, 90.0);
    assertThat(List.of(tree.label(8), tree.label(9))).containsExactly("Above", "g");
    assertThat(tree.tag(9).stemNodes())
        .extracting(above -> above.node().label())
        .containsExactly("Alias");
  }
}
