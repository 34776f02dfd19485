package org.phylobal.internal.analysis.testing;

import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.trees.Centre;
import org.phylobal.internal.trees.Tree;

/**
 * The model's trees of one size, each rooted at its centre as the tested tree is. The law of rooted
 * trees, or a mean of p over roots, would lose most of the power.
 */
final class RootlessNull extends ModelNull {
  RootlessNull(Tree unrooted, ModelLaws modelLaws) {
    super(Centre.of(unrooted), modelLaws);
  }
}
