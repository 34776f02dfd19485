package org.phylobal.internal.trees.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.internal.trees.Written;

class NexusTaxaTest {
  private static final String TAXA =
      "#NEXUS\nbegin taxa; taxlabels Homo 'Pan paniscus' Mus; end;\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "|((3,1),2)|((Mus,Homo),Pan paniscus)",
        "|((0,4),Rattus)|((0,4),Rattus)",
        "translate 1 Mus, 3 Homo;|((1,2),3)|((Mus,Pan paniscus),Homo)",
        "translate h 1, m mus;|((H,m),2)|((Homo,Mus),Pan paniscus)",
        "translate Homo Mus, Mus Homo;|((Homo,2),Mus)|((Mus,Pan paniscus),Homo)"
      })
  void aWordIsAKeyThenANameThenANumber(String table, String tree, String expected) {
    assertThat(
            Written.outlines(
                TAXA
                    + "begin trees; "
                    + (table == null ? "" : table)
                    + " tree t = "
                    + tree
                    + "; end;"))
        .containsExactly(expected);
  }

  @Test
  void taxaThatDifferInCaseAloneStayApart() {
    assertThat(
            Written.outlines(
                "#NEXUS\n"
                    + "begin taxa; taxlabels ab AB c; end; begin trees; tree t = (AB,(ab,C));"
                    + " end;"))
        .containsExactly("(AB,(ab,c))");
  }

  @Test
  void aTableEndsWithItsBlock() {
    assertThat(
            Written.outlines(
                TAXA
                    + "begin trees; translate 1 Mus, 3 Homo; tree s = (1,3); end; begin trees; tree"
                    + " t = (1,3); end;"))
        .containsExactly("(Mus,Homo)", "(Homo,Mus)");
  }

  @Test
  void numbersReferToTheLinkedTaxaOrElseTheLatest() {
    String text =
        """
        #NEXUS
        begin taxa; title Hosts; taxlabels cat dog; end;
        begin taxa; taxlabels flea louse; title Parasites; end;
        begin trees; link taxa = hosts; tree t = (1,2); end;
        begin trees; tree t = (1,2); end;
        begin trees; link taxa = Parasites; tree t = (2,1); end;
        begin trees; link taxa = Absent; tree t = (1,2); end;
        """;
    assertThat(Written.outlines(text))
        .containsExactly("(cat,dog)", "(flea,louse)", "(louse,flea)", "(1,2)");
  }
}
