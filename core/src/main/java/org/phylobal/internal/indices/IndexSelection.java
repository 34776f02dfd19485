package org.phylobal.internal.indices;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.UndefinedException;

/**
 * The indices chosen.
 *
 * @param optional those that came only with "all", whose failure is no more than a warning
 */
public record IndexSelection(List<GuardedIndex> measures, Set<GuardedIndex> optional) {
  /** Refuses none, and two of one id. */
  public IndexSelection {
    RefusedException.unless(!measures.isEmpty(), "choose at least one index");
    Set<String> ids = new HashSet<>();
    for (GuardedIndex measure : measures) {
      if (!ids.add(measure.id())) {
        throw new RefusedException("two of the indices chosen have the id '" + measure.id() + "'");
      }
    }
  }

  /** Returns whether an index's failure is an error. */
  public boolean isError(GuardedIndex measure, RuntimeException failure) {
    boolean ofModel = failure instanceof PluginFault fault && !fault.id().equals(measure.id());
    return !(failure instanceof UndefinedException) && (ofModel || !optional.contains(measure));
  }

  /** Returns a failure's message, naming its index. */
  public static String describe(GuardedIndex measure, RuntimeException failure) {
    return (failure instanceof PluginFault ? "" : measure.id() + " is NA: ") + failure.getMessage();
  }
}
