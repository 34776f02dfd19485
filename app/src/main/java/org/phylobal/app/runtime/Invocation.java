package org.phylobal.app.runtime;

import com.google.inject.Inject;
import java.util.function.Supplier;

/** The words with which the user started the present command, so that a report can repeat them. */
public final class Invocation {
  private volatile Supplier<String> text = () -> "";

  @Inject
  Invocation() {}

  public void set(Supplier<String> words) {
    text = words;
  }

  public String text() {
    return text.get();
  }
}
