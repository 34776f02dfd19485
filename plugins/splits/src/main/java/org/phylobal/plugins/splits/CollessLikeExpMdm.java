package org.phylobal.plugins.splits;

import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Weights exp(children), compared by their mean deviation from the median. */
@Extension
public final class CollessLikeExpMdm extends Described implements WholeTreeIndex {
  public CollessLikeExpMdm() {
    super(
        About.of("colless-like-exp-mdm", "Colless-like index (exp, mdm)", Direction.IMBALANCE)
            .withAliases("collesslikeI")
            .withDefinition(
                "A subtree weighs the sum of exp(children) over its nodes. The index is the sum,"
                    + " over internal nodes, of the mean deviation from the median of the"
                    + " children's weights.")
            .withCitation(
                "Mir A, Rotger L, Rosselló F (2018). Sound Colless-like balance indices for"
                    + " multifurcating trees. PLOS ONE 13:e0203401."
                    + " doi:10.1371/journal.pone.0203401"));
  }

  @Override
  public Number value(Shape shape) {
    return CollessLike.of(shape, Math::exp, CollessLike::meanDeviation);
  }

  @Override
  public Optional<Monotone> onBinaryTrees() {
    return Optional.of(
        Monotone.of("colless", (n, colless) -> colless * CollessLike.perLeaf(Math::exp) / 2));
  }
}
