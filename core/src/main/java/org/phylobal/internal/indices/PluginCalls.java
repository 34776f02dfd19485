package org.phylobal.internal.indices;

import java.util.function.Supplier;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.spi.UndefinedException;

/** Calls into plugins, with whatever goes wrong turned into the plugin's fault. */
public final class PluginCalls {
  private PluginCalls() {}

  /**
   * Returns what a call gives, which is never null.
   *
   * @param kind "index" or "model"
   * @param what the call, as a message names it
   */
  public static <T> T guarded(String kind, String id, String what, Supplier<T> call) {
    T result;
    try {
      result = call.get();
    } catch (UndefinedException | PluginFault e) {
      throw e;
    } catch (Exception | Error e) {
      String remedy =
          e instanceof StackOverflowError
              ? "loop over the nodes, not recurse"
              : PluginFault.remedy(e, "mend it");
      throw new PluginFault(
          kind,
          id,
          what + " throws " + PluginFault.describe(e) + "; its author should " + remedy,
          e);
    }
    if (result == null) {
      throw new PluginFault(kind, id, what + " is null; its author should return a value", null);
    }
    return result;
  }
}
