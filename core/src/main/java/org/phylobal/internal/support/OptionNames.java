package org.phylobal.internal.support;

import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How messages name options and listings to one kind of caller. A message holds marks in their
 * place until it leaves the library, so that a shell is told of a flag and a program of a method.
 *
 * @param options the name of an option, given its word and a value that may be empty
 * @param listings the name of what lists "indices" or "models"
 */
public record OptionNames(BinaryOperator<String> options, UnaryOperator<String> listings) {
  /** For a Java program, whose methods are named after the options. */
  public static final OptionNames JAVA =
      new OptionNames(OptionNames::method, word -> "Library." + word + "()");

  // Unicode keeps these for a program's own use, so users' text does not hold them.
  private static final char START = 0xfdd0;
  private static final char END = 0xfdd1;
  private static final char LISTING = 0xfdd2;

  /** Marks the options in a literal, which are in braces with any value: "use {resolve 100}". */
  public static String worded(String literal) {
    return literal.replace('{', START).replace('}', END);
  }

  /** Marks an option with a value. */
  public static String option(String word, Object value) {
    return START + word + " " + value + END;
  }

  /** Marks a listing. */
  public static String listing(String word) {
    return "" + START + LISTING + word + END;
  }

  /** Returns a message with its marks replaced. */
  public String render(@Nullable String message) {
    String text = String.valueOf(message);
    for (int start = text.lastIndexOf(START);
        start >= 0;
        start = text.lastIndexOf(START, start - 1)) {
      int end = text.indexOf(END, start);
      if (end > start + 1) {
        text =
            text.substring(0, start)
                + name(text.substring(start + 1, end))
                + text.substring(end + 1);
      }
    }
    return text;
  }

  private String name(String mark) {
    int space = mark.indexOf(' ');
    if (mark.charAt(0) == LISTING) {
      return listings.apply(mark.substring(1));
    }
    return space < 0
        ? options.apply(mark, "")
        : options.apply(mark.substring(0, space), mark.substring(space + 1));
  }

  private static String method(String word, String value) {
    String name =
        switch (word) {
          case "summary" -> "summarise";
          case "pool" -> "fitPooled";
          case "fit-summary" -> "fitSummarised";
          case "higher" -> "higherMoments";
          case "plugins" -> "Phylobal.open";
          default ->
              Pattern.compile("-(.)")
                  .matcher(word)
                  .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
        };
    return name
        + "("
        + (word.equals("method") ? value.toUpperCase(Locale.ROOT).replace('-', '_') : value)
        + ")";
  }
}
