package org.phylobal.internal.trees.prepare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.Written;

class PruningTest {
  private final Steps steps = new Steps();

  @Test
  void theLeavesLeftKeepTheirCladesAndDistances() throws PreparationException {
    for (String text : Steps.smallestTrees()) {
      Tree tree = Written.read(text);
      for (Set<String> dropped : Steps.subsets(tree)) {
        Set<String> left = Written.without(Written.leaves(tree), dropped);
        Tree pruned = steps.apply(text, options -> options.drop = List.copyOf(dropped));
        assertThat(Written.clades(pruned).keySet())
            .as("%s less %s", text, dropped)
            .isEqualTo(
                Written.clades(tree).keySet().stream()
                    .map(clade -> Written.without(clade, dropped))
                    .filter(clade -> !clade.isEmpty())
                    .collect(Collectors.toSet()));
        assertThat(Written.distances(pruned, left))
            .as("%s less %s", text, dropped)
            .isEqualTo(Written.distances(tree, left));
      }
    }
  }

  @Test
  void aCladeIsTheSmallestThatHoldsTheLeavesNamed() throws PreparationException {
    for (String text : Steps.smallestTrees()) {
      Tree tree = Written.read(text);
      Set<Set<String>> clades = Written.clades(tree).keySet();
      for (Set<String> named : Steps.subsets(tree)) {
        assertThat(Written.leaves(steps.apply(text, options -> options.clade = List.copyOf(named))))
            .as("%s in %s", named, text)
            .isEqualTo(
                clades.stream()
                    .filter(clade -> clade.containsAll(named))
                    .min(Comparator.comparingInt(Set::size))
                    .orElseThrow());
      }
    }
  }

  @Test
  void theLivingAreAtTheLatestTimeButForRounding() throws PreparationException {
    Tree living =
        steps.apply(
            "((a:1,b:0.99):1,(c:0.99999,(d:0.5,e:0.2):0.5):1);", options -> options.living = true);
    assertThat(Written.outline(living)).isEqualTo("(a,(c,d))");
    assertThat(steps.warnings).singleElement().asString().contains("2 of 5");
  }

  @Test
  void aLeafStaysOnlyIfEveryChoiceKeepsIt() throws PreparationException {
    Tree tree =
        steps.apply(
            "(((a:1,b:1):1,(c:0.5,d:1):1):1,e:3);",
            options -> {
              options.keep = List.of("a", "c", "d", "e");
              options.clade = List.of("b", "c");
              options.living = true;
            });
    assertThat(Written.outline(tree)).isEqualTo("(a,d)");
  }

  @Test
  void aChoiceThatCannotBeMadeIsExplained() {
    assertThatThrownBy(() -> steps.apply("(a,(b,c));", options -> options.drop = List.of("*")))
        .hasMessageContaining("no leaves");
    assertThatThrownBy(() -> steps.apply("(a,b,(c,d));", options -> options.clade = List.of("c")))
        .hasMessageContaining("unrooted");
    assertThatThrownBy(() -> steps.apply("(a:1,(b:1,c):1);", options -> options.living = true))
        .hasMessageContaining("length");
  }
}
