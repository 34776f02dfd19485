package org.phylobal.spi;

import java.util.List;

/**
 * An index whose toll or weights use the number of leaves of the whole tree. Once that is fixed it
 * is a simpler index, and gets all that one gets.
 */
public interface SizeDependentIndex extends WholeTreeIndex {
  /**
   * Returns the index that has this one's values on the binary trees of n leaves, and serves for
   * them in its place.
   *
   * @return a {@link RecursiveIndex} or a {@link WeightedIndex}
   * @throws UndefinedException if the index has no value at this size
   */
  Index atSize(long n);

  /**
   * Returns known formulas for the moments of its values, as {@link RecursiveIndex#closedForms}
   * does.
   */
  default List<ClosedForm> closedForms() {
    return FormSheet.of(this);
  }
}
