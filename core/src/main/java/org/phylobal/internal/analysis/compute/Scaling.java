package org.phylobal.internal.analysis.compute;

import java.util.List;
import java.util.Optional;
import org.phylobal.api.Method;
import org.phylobal.api.TreeValues;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.laws.exact.IndexRanges;
import org.phylobal.internal.support.Memo;
import org.phylobal.internal.support.Ties;
import org.phylobal.spi.Rational;
import org.phylobal.spi.UndefinedException;

/** Gives an index's value on a scale that allows for the tree's size. */
public final class Scaling {
  private final ModelContext context;
  private final TreeValues.Scale scale;
  private final IndexRanges ranges;
  private final Memo<Place, List<Number>> ends;

  private record Place(GuardedIndex index, int leaves) {}

  public Scaling(ModelContext context, TreeValues.Scale scale) {
    this.context = context;
    this.scale = scale;
    this.ranges = context.ranges();
    this.ends = new Memo<>(context.workers());
  }

  /**
   * Returns a value of binary trees of some leaves on this scale.
   *
   * @param centred whether those trees were rooted at their centres
   */
  Number of(GuardedIndex index, Number value, int leaves, boolean centred) {
    Number scaled =
        scale == TreeValues.Scale.Z
            ? (Number) context.modelLaws().at(leaves, centred).moments(index).z(value)
            : inRange(value, new Place(index, leaves));
    if (Double.isNaN(scaled.doubleValue())) {
      throw new UndefinedException("it does not vary at this size, so it has no scale");
    }
    return scaled;
  }

  /** Returns a warning, if an index's scale rests on a simulation. */
  Optional<String> caveat(GuardedIndex index, int leaves, boolean centred) {
    return scale == TreeValues.Scale.Z
            && context.modelLaws().at(leaves, centred).moments(index).method() == Method.SIMULATION
        ? Optional.of("z of " + index.id() + " is approximate, as its moments are simulated")
        : Optional.empty();
  }

  private Number inRange(Number value, Place place) {
    List<Number> range =
        ends.get(
            place,
            key -> ranges.of(key.index, key.leaves).stream().map(IndexRanges.End::value).toList());
    if (Ties.order(range.get(0), range.get(1), Ties.slack(range)) == 0) {
      return Double.NaN;
    }
    if (value instanceof Rational x
        && range.get(0) instanceof Rational least
        && range.get(1) instanceof Rational greatest) {
      return x.subtract(least).divide(greatest.subtract(least));
    }
    double share =
        (value.doubleValue() - range.get(0).doubleValue())
            / (range.get(1).doubleValue() - range.get(0).doubleValue());
    if (share < Ties.TIE) {
      return 0.0;
    }
    return share > 1 - Ties.TIE ? 1.0 : share;
  }
}
