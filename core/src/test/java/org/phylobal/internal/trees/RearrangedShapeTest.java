package org.phylobal.internal.trees;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.spi.Shape;

class RearrangedShapeTest {
  @Test
  void eachLabelKeepsItsPlaceWhenTheRootMoves() {
    for (String text : Written.smallTrees()) {
      Tree tree = Written.read(text);
      assertThat(Written.sides(Centre.of(tree))).as(text).isEqualTo(Written.sides(tree));
      assertThat(Written.sides(Centre.hang(tree))).as(text).isEqualTo(Written.sides(tree));
    }
  }

  @Test
  void aTreeHangsWhereNoBranchHasOverHalfItsLeaves() {
    for (Clade clade : Clade.all(8)) {
      Clade hung = Clade.of(Centre.hang(Tree.of(clade.shape(), Rootedness.UNROOTED)).shape());
      assertThat(hung.smallerSide()).as("%s", clade).isGreaterThanOrEqualTo(4);
      assertThat(hung.children().size() == 2)
          .as("%s", clade)
          .isEqualTo(clade.centred().smallerSide() == 4);
    }
  }

  @Test
  void orderingKeepsEveryCladeAndForgetsTheOrderWritten() {
    Random random = new Random(3);
    for (Clade clade : Clade.all(8)) {
      String text = Written.decorated(clade, random);
      Tree ordered = Centre.order(Written.read(text));
      assertThat(Written.clades(ordered).keySet())
          .as(text)
          .isEqualTo(Written.clades(Written.read(text)).keySet());
      assertThat(Centre.order(Tree.of(clade.shuffled(random), Rootedness.ROOTED)).shape())
          .as(text)
          .hasToString(ordered.shape().toString());
    }
  }

  @Test
  void aCladeThatIsTurnedAroundLosesItsName() {
    Tree centred = Centre.of(Written.read("(a,(b,(c,(d,(e,f)Kept))Turned));"));
    assertThat(centred.label(Written.clades(centred).get(Set.of("e", "f")))).isEqualTo("Kept");
    assertThat(IntStream.range(0, centred.shape().nodes()).mapToObj(centred::label))
        .doesNotContain("Turned");
  }

  @Test
  void aDeepCombIsCutInHalf() {
    Shape centred = Centre.of(Fixtures.comb(100_000));
    assertThat(IntStream.of(centred.children(centred.root())).map(centred::leavesBelow))
        .containsExactly(50_000, 50_000);
  }
}
