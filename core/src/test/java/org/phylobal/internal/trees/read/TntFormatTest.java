package org.phylobal.internal.trees.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.internal.trees.Written;

class TntFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"%s;", "tread 'trees (of a search)'\n%s;\nproc-;", "mxram 100; TREAD\n%s;"})
  void everySmallShapeReadsBack(String setting) {
    List<String> newick =
        Clade.all(6).stream().map(clade -> clade.shape().toString().replace(";", "")).toList();
    String trees =
        newick.stream()
            .map(tree -> tree.replaceAll("t\\d", "$0 ").replace(",", ""))
            .collect(Collectors.joining("*\n"));
    assertThat(Written.outlines(setting.replace("%s", trees))).isEqualTo(newick);
  }

  @Test
  void numbersCountTheTaxaOfTheMatrixFromZero() {
    assertThat(
            Written.outlines(
                "xread 'title' 2 3\nape 01\nbat 00\ncat 11\n;\ntread (2 (0 1 ))*(3 (bat 0 ));"))
        .containsExactly("(cat,(ape,bat))", "(3,(bat,ape))");
  }

  @Test
  void tagsAndTheBracketsOfOtherCommandsAreNoPartOfATree() {
    assertThat(Written.outlines("tread (a=1 (b=2 c=3 )=90 );\nforce + (a b);\ntread (c (a b));"))
        .containsExactly("(a,(b,c))", "(c,(a,b))");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tread (a (b c);",
        "tread (a ());",
        "tread (a (b c)));",
        "tread (a (b c * (a b);",
        "tread (a (b"
      })
  void bracketsThatDoNotPairOrHoldNothingAreAnError(String text) {
    assertThatThrownBy(() -> Written.readAll(text)).hasCauseInstanceOf(TreeFileException.class);
  }
}
