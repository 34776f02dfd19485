package org.phylobal.app.output;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Ends a command with a message and an exit status. */
public final class Failure extends RuntimeException {
  private final int status;

  private Failure(int status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  /** An input, an output or a plugin is at fault. */
  public static Failure fault(String message) {
    return new Failure(1, message, null);
  }

  /** The command line is wrong. */
  public static Failure usage(String message) {
    return new Failure(2, message, null);
  }

  /** The reader of standard output has gone, which is no error. */
  static Failure closedPipe(IOException cause) {
    return new Failure(0, "", cause);
  }

  public int status() {
    return status;
  }

  /** Fails as wrong usage, unless a condition holds. */
  public static void unless(boolean condition, String usage) {
    if (!condition) {
      throw usage(usage);
    }
  }
}
