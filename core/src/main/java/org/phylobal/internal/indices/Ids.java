package org.phylobal.internal.indices;

import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.phylobal.internal.support.PluginFault;

/** The words that name indices and models. */
public final class Ids {
  /** What {@link #isValid} asks, in words. */
  public static final String RULE =
      "an id starts with a letter, has only lower-case letters, digits and inner hyphens, and is"
          + " not 'all' or the name of a column";

  private static final Set<String> RESERVED =
      Set.of("all", "file", "tree", "name", "resolution", "leaves");

  private Ids() {}

  static String checked(String kind, Supplier<String> given, Object owner) {
    return valid(kind, PluginCalls.guarded(kind, owner.getClass().getName(), "id()", given));
  }

  /** Returns whether a word can name an index or a model. */
  public static boolean isValid(String id) {
    boolean valid =
        !id.isEmpty() && id.charAt(0) >= 'a' && !id.endsWith("-") && !RESERVED.contains(id);
    for (int i = 0; i < id.length(); i++) {
      valid &= "abcdefghijklmnopqrstuvwxyz0123456789-".indexOf(id.charAt(i)) >= 0;
    }
    return valid;
  }

  /** Returns a word without its case and punctuation. */
  public static String loose(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_. ]", "");
  }

  static String valid(String kind, String id) {
    if (!isValid(id)) {
      throw new PluginFault(kind, id, RULE, null);
    }
    return id;
  }
}
