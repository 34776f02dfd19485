package org.phylobal.internal.analysis.testing;

import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.trees.Tree;

/** The model's trees of one size, for a rooted binary tree. */
final class SizeNull extends ModelNull {
  SizeNull(Tree rooted, ModelLaws modelLaws) {
    super(rooted, modelLaws);
  }
}
