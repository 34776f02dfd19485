package org.phylobal.app.options;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * What an option's text stands for, where its Java type does not say. R and Python type their
 * arguments by it.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Takes {
  /** The kinds of text. */
  enum Kind {
    /** A file of trees. */
    TREES,
    /** A table of keys and values. */
    TABLE,
    /** Numbers of leaves. */
    SIZES,
    /** One number, or a word in its place. */
    AMOUNT
  }

  Kind value();
}
