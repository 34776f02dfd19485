package org.phylobal.internal.analysis.pipeline;

import org.jspecify.annotations.Nullable;
import org.phylobal.api.Notice;

/** A notice, with what was thrown. */
public record CausedNotice(Severity severity, String message, @Nullable Throwable cause)
    implements Notice {
  @Override
  public String toString() {
    return message;
  }
}
