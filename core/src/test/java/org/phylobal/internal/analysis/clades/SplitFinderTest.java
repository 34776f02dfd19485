package org.phylobal.internal.analysis.clades;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phylobal.Clade;
import org.phylobal.WithLibrary;
import org.phylobal.api.Input;
import org.phylobal.api.Split;

class SplitFinderTest extends WithLibrary {
  /**
   * Under Yule, p is 2s/(m − 1), the test of Slowinski and Guyer. A polytomy sets its largest child
   * against the rest.
   */
  @Test
  void everyNodeIsListedByRisingPAndAPolytomyGivesABound() {
    for (Clade shape : Clade.all(7)) {
      List<Split> splits = by("sackin").clades(trees(List.of(shape)), 9).toList();
      assertThat(splits)
          .as("%s", shape)
          .isSortedAccordingTo(Comparator.comparingDouble(split -> split.p().doubleValue()))
          .extracting(split -> split.smaller() + " " + split.p() + " " + split.isBound())
          .containsExactlyInAnyOrderElementsOf(
              shape
                  .splits()
                  .map(
                      node ->
                          node.smallerSide()
                              + " "
                              + Math.min(1, 2.0 * node.smallerSide() / (node.leaves() - 1))
                              + " "
                              + (node.children().size() > 2))
                  .toList());
    }
  }

  @Test
  void theNameOfEachSideChoosesThatCladeAgain() {
    Input tree = library.text("((('a, b',x),(c,(d,(e,y))))Top,(f,(g,h)));");
    List<Split> splits = by("sackin").clades(tree, 99).toList();
    assertThat(splits).hasSize(8).extracting(Split::label).contains("Top");
    for (Split split : splits) {
      assertThat(
              Stream.of(split.largerClade(), split.smallerClade())
                  .map(name -> by("sackin").read(tree.clade(name)).first().shape().leaves()))
          .as("%s against %s", split.largerClade(), split.smallerClade())
          .containsExactly(split.larger(), split.smaller());
    }
  }
}
