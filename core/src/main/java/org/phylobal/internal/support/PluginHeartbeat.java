package org.phylobal.internal.support;

/**
 * Shows that calls into plugins are still returning, so that one that never does can be told from
 * slow work.
 */
public final class PluginHeartbeat {
  /** Not volatile, which would slow the hottest loops: a late beat is as good. */
  private static boolean awaited;

  private PluginHeartbeat() {}

  /** Marks the start of a call. */
  public static void beat() {
    if (awaited) {
      awaited = false;
    }
  }

  /** Returns whether a call has started since this was last asked. */
  public static synchronized boolean hasBeaten() {
    boolean beaten = !awaited;
    awaited = true;
    return beaten;
  }
}
