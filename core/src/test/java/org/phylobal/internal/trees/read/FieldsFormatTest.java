package org.phylobal.internal.trees.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.Written;

class FieldsFormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void theTreesOfATraceAreNamedByTheirRows(String ending) {
    List<Tree> trees =
        Written.readAll(
            String.join(
                ending,
                "Iteration\tPosterior\tpsi\trate[1]",
                "0\t-1.5\t[&R](a,(b,c));\t2",
                "10\t-2e3\t[&U]((a,b),c);\tf(x)",
                ""));
    assertThat(trees)
        .extracting(tree -> tree.name() + " " + tree.rootedness() + " " + Written.outline(tree))
        .containsExactly("0 ROOTED (a,(b,c))", "10 UNROOTED ((a,b),c)");
  }

  @Test
  void theSitesOfACoalescentSimulationArePassedOver() {
    String text =
        """
        ms 3 2 -T -t 1 -r 1 10
        11 22 33

        //
        [4](1:2,(2:1,3:1):1);
        [6](2:2,(1:1,3:1):1);
        segsites: 2
        positions: 0.1 0.7
        01
        10
        11

        //
        [10](3:2,(1:1,2:1):1);
        segsites: 0
        """;
    assertThat(Written.outlines(text)).containsExactly("(1,(2,3))", "(2,(1,3))", "(3,(1,2))");
    assertThat(Written.readAll(text)).extracting(Tree::name).containsOnly("");
  }
}
