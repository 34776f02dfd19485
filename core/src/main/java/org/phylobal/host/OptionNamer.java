package org.phylobal.host;

/** How messages name options and listings to one kind of user. */
public interface OptionNamer {
  /** Names an option, given its word and a value that may be empty. */
  String option(String word, String value);

  /** Names what lists "indices" or "models". */
  String listing(String word);
}
