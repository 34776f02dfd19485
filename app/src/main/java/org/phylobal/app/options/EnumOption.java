package org.phylobal.app.options;

import java.util.List;
import java.util.Locale;
import org.phylobal.app.output.Failure;
import org.phylobal.host.Words;

/** Reads an option whose value is one of some words. */
public final class EnumOption {
  private EnumOption() {}

  /** Returns the choice whose text is the word, or fails with the nearest. */
  public static <T> T of(String option, String word, List<T> choices) {
    List<String> words =
        choices.stream().map(choice -> String.valueOf(choice).toLowerCase(Locale.ROOT)).toList();
    int at = words.indexOf(word.toLowerCase(Locale.ROOT));
    Failure.unless(
        at >= 0,
        Words.worded("{" + option + "} takes ")
            + String.join(", ", words)
            + ", not '"
            + word
            + "'"
            + Words.suggestion(word, words));
    return choices.get(at);
  }
}
