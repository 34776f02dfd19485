package org.phylobal.app.runtime;

import org.phylobal.host.OptionNamer;

/** Names options as a shell's user types them. */
public final class ShellOptionNamer implements OptionNamer {
  @Override
  public String option(String word, String value) {
    String flag =
        switch (word) {
          case "index" -> "-i";
          case "leaves" -> "-n";
          case "output" -> "-o";
          case "fit-summary" -> "--summary";
          default -> "--" + word;
        };
    return value.isEmpty() ? flag : flag + " " + value;
  }

  @Override
  public String listing(String word) {
    return "'phylobal " + word + "'";
  }
}
