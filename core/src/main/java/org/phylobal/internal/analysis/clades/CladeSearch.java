package org.phylobal.internal.analysis.clades;

import java.util.List;
import org.phylobal.api.Origin;
import org.phylobal.api.Split;
import org.phylobal.internal.support.OptionNames;

/** A search of one rooted tree for the nodes that stand out. */
public interface CladeSearch {
  /**
   * Returns the nodes that stand out most, in order.
   *
   * @param fewest the least number of leaves of a clade, or 0 for the search's own
   */
  List<Split> top(int most, int fewest, Origin origin, OptionNames optionNames);

  /** Returns what the user should be warned of, given what was listed. */
  List<String> warnings(List<Split> listed);
}
