package org.phylobal.internal.analysis.pipeline;

import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.PhylobalException;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.trees.read.TreeFileException;

/** Where work leaves the library: messages get their wording, and exceptions their public types. */
public final class PublicErrors {
  private PublicErrors() {}

  /** Does some work for a caller. */
  public static <T> T translate(OptionNames optionNames, Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException e) {
      throw outward(optionNames, e);
    }
  }

  static RuntimeException outward(OptionNames optionNames, RuntimeException thrown) {
    if (!(thrown instanceof RefusedException
        || thrown instanceof PluginFault
        || thrown instanceof PhylobalException)) {
      return thrown;
    }
    return outward(
        thrown instanceof RefusedException, optionNames.render(thrown.getMessage()), thrown);
  }

  static RuntimeException outward(boolean refusal, String message, @Nullable Throwable thrown) {

    RuntimeException outward =
        refusal
            ? new IllegalArgumentException(message, new RefusedException(message))
            : new PhylobalException(message, cause(thrown));
    if (thrown != null) {
      outward.setStackTrace(thrown.getStackTrace());
    }
    return outward;
  }

  /** Returns what a plugin or the system threw, if either did. */
  private static @Nullable Throwable cause(@Nullable Throwable thrown) {
    if (thrown instanceof PluginFault || thrown instanceof PhylobalException) {
      return thrown.getCause();
    }
    return thrown instanceof IOException && !(thrown instanceof TreeFileException) ? thrown : null;
  }
}
