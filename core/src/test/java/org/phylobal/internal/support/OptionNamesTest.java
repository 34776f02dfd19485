package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionNamesTest {
  private static final OptionNames SHELL =
      new OptionNames((word, value) -> ("--" + word + " " + value).strip(), word -> "list " + word);

  @ParameterizedTest
  @CsvSource({
    "{exact},--exact,exact()",
    "use {resolve 100} or {allow-missing},use --resolve 100 or --allow-missing,use resolve(100) or"
        + " allowMissing()",
    "{method closed-form},--method closed-form,method(CLOSED_FORM)",
    "{pool}{summary},--pool--summary,fitPooled()summarise()"
  })
  void eachCallerIsToldOfAnOptionInItsOwnTerms(String literal, String shell, String java) {
    assertThat(SHELL.render(OptionNames.worded(literal))).isEqualTo(shell);
    assertThat(OptionNames.JAVA.render(OptionNames.worded(literal))).isEqualTo(java);
  }

  @Test
  void bracesInAUsersOwnTextAreLeftAlone() {
    assertThat(
            SHELL.render(
                "'{a}' of "
                    + OptionNames.option("drop", "{b c}")
                    + ": "
                    + OptionNames.listing("models")))
        .isEqualTo("'{a}' of --drop {b c}: list models");
  }
}
