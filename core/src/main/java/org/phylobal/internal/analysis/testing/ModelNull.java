package org.phylobal.internal.analysis.testing;

import java.util.Set;
import org.phylobal.api.Pitfall;
import org.phylobal.internal.analysis.pipeline.Pitfalls;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.LawsAtSize;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.IndexLaw;
import org.phylobal.internal.laws.result.MeanAndVariance;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.trees.Tree;

/** A null whose laws are those of the model at the tree's size. */
abstract class ModelNull implements TreeNull {
  final LawsAtSize prediction;
  private final Tree tree;

  ModelNull(Tree tested, ModelLaws predictions) {
    this.tree = tested;
    this.prediction = predictions.at(tested.shape().leaves(), tested.isUnrooted());
  }

  @Override
  public final Tree tree() {
    return tree;
  }

  @Override
  public final MeanAndVariance moments(GuardedIndex measure) {
    return prediction.moments(measure);
  }

  @Override
  public final IndexLaw picture(GuardedIndex measure) {
    return prediction.pictured(measure);
  }

  @Override
  public Tails tails(GuardedIndex measure, Number value) {
    return prediction.distribution(measure).tails(value);
  }

  @Override
  public final Set<Pitfall> blindSpots() {
    return tree.isUnrooted() ? Set.of() : Pitfalls.OF_ROOTED_TREES;
  }
}
