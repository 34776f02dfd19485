package org.phylobal.internal.analysis.testing;

/** A tree cannot be set against the null asked for. That is no fault: its rows say why. */
public final class Untestable extends Exception {
  Untestable(String cause) {
    super(cause, null, false, false);
  }
}
