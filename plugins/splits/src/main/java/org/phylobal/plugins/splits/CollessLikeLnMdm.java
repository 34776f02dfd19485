package org.phylobal.plugins.splits;

import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Monotone;
import org.phylobal.spi.Shape;
import org.phylobal.spi.WholeTreeIndex;

/** Weights ln(children + e), compared by their mean deviation from the median. */
@Extension
public final class CollessLikeLnMdm extends Described implements WholeTreeIndex {
  public CollessLikeLnMdm() {
    super(
        About.of("colless-like-ln-mdm", "Colless-like index (ln, mdm)", Direction.IMBALANCE)
            .withDefinition(
                "A subtree weighs the sum of ln(children + e) over its nodes. The index is the sum,"
                    + " over internal nodes, of the mean deviation from the median of the"
                    + " children's weights.")
            .withCitation(
                "Mir A, Rotger L, Rosselló F (2018). Sound Colless-like balance indices for"
                    + " multifurcating trees. PLOS ONE 13:e0203401."
                    + " doi:10.1371/journal.pone.0203401"));
  }

  @Override
  public Number value(Shape shape) {
    return CollessLike.of(shape, CollessLike::logarithm, CollessLike::meanDeviation);
  }

  @Override
  public Optional<Monotone> onBinaryTrees() {
    return Optional.of(
        Monotone.of(
            "colless", (n, colless) -> colless * CollessLike.perLeaf(CollessLike::logarithm) / 2));
  }
}
