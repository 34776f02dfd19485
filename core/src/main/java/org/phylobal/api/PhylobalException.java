package org.phylobal.api;

import org.jspecify.annotations.Nullable;

/** An input or a plugin is at fault. The message gives the place, the cause and the remedy. */
public final class PhylobalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the message, and what a plugin or the system threw, if anything. */
  public PhylobalException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
