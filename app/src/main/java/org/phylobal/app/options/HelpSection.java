package org.phylobal.app.options;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** The heading under which the help lists an option, or the options of a class. */
@Retention(RetentionPolicy.RUNTIME)
public @interface HelpSection {
  /** The headings, in order. */
  enum Heading {
    OWN("Options"),
    NULL("Indices and the null"),
    GROUPS("Groups of trees"),
    TREES("Preparing trees"),
    PARTS("Parts of a tree"),
    METHOD("How to compute"),
    RUN("Output and running");

    private final String title;

    Heading(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  Heading value();
}
