package org.phylobal.internal.analysis.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.phylobal.api.PreparedTree;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.RescalingAtSize;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.IndexLaw;
import org.phylobal.internal.laws.result.MeanAndVariance;
import org.phylobal.internal.laws.simulation.Draws;
import org.phylobal.internal.laws.simulation.SampledLaw;
import org.phylobal.internal.laws.simulation.Sampler;
import org.phylobal.internal.laws.simulation.Simulation;
import org.phylobal.internal.support.Lazy;
import org.phylobal.internal.support.Memo;
import org.phylobal.internal.trees.Centre;
import org.phylobal.spi.Shape;

/** The user's own null trees, and their values as they are needed. */
public final class UserNullTrees {
  private static final int PERCENT_NEAR = 5;

  private final List<Shape> shapes;
  private final Set<Integer> unrootedSizes;
  private final ModelLaws yule;
  private final Memo<Place, Map<GuardedIndex, Draws>> measured;
  private final Memo<Asked, Compared> compared;
  private final NavigableMap<Integer, List<Shape>> bySize = new TreeMap<>();

  /** A size, with roots as written or at the centre. */
  record Place(int leaves, boolean centred) {}

  private record Asked(GuardedIndex index, Place place) {}

  /** An index over the trees near one size, on the scale of that size. */
  record Compared(Lazy<MeanAndVariance> moments, IndexLaw distribution) {}

  /**
   * Reads the trees.
   *
   * @param yule the laws under Yule, which make sizes comparable
   */
  public static UserNullTrees of(Iterable<PreparedTree> trees, ModelLaws yule) {
    List<Shape> shapes = new ArrayList<>();
    Set<Integer> unrootedSizes = new HashSet<>();
    for (PreparedTree tree : trees) {
      shapes.add(tree.shape());
      if (!tree.isRooted()) {
        unrootedSizes.add(tree.shape().leaves());
      }
    }
    return new UserNullTrees(shapes, unrootedSizes, yule);
  }

  private UserNullTrees(List<Shape> shapes, Set<Integer> unrootedSizes, ModelLaws yule) {
    this.shapes = shapes;
    this.unrootedSizes = unrootedSizes;
    this.yule = yule;
    this.measured = new Memo<>(yule.settings().workers());
    this.compared = new Memo<>(yule.settings().workers());
    shapes.forEach(
        shape -> bySize.computeIfAbsent(shape.leaves(), leaves -> new ArrayList<>()).add(shape));
  }

  int size() {
    return shapes.size();
  }

  int indexCount() {
    return yule.indices().size();
  }

  boolean anyUnrootedNear(int leaves) {
    return near(leaves).keySet().stream().anyMatch(unrootedSizes::contains);
  }

  /** Returns the trees within 5% of a size, by their own sizes. */
  NavigableMap<Integer, List<Shape>> near(int leaves) {
    int reach = (int) ((long) leaves * PERCENT_NEAR / 100);
    return bySize.subMap(leaves - reach, true, leaves + reach, true);
  }

  Compared compared(GuardedIndex index, Place place) {
    return compared.get(new Asked(index, place), this::compare);
  }

  /** A value of another size becomes the value of this size that has the same z under Yule. */
  private Compared compare(Asked asked) {
    GuardedIndex index = asked.index();
    Place place = asked.place();
    List<Number> values = new ArrayList<>();
    for (int leaves : near(place.leaves()).keySet()) {
      Draws own =
          Objects.requireNonNull(
                  measured.get(new Place(leaves, place.centred()), this::measure).get(index))
              .everywhere();
      if (leaves == place.leaves()) {
        values.addAll(own);
      } else {
        MeanAndVariance theirs = yule.at(leaves, place.centred()).moments(index);
        MeanAndVariance ours = yule.at(place.leaves(), place.centred()).moments(index);
        own.stream()
            .mapToDouble(theirs::z)
            .map(z -> Double.isNaN(z) ? 0 : z)
            .forEach(
                z -> values.add(ours.mean().value().doubleValue() + z * ours.sd().doubleValue()));
      }
    }
    Draws draws = Draws.of(values);
    return new Compared(
        new Lazy<>(
            yule.settings().workers(), () -> MeanAndVariance.sampled(draws, RescalingAtSize.NONE)),
        new IndexLaw(SampledLaw.ofGivenTrees(draws), RescalingAtSize.NONE));
  }

  private Map<GuardedIndex, Draws> measure(Place place) {
    List<Shape> ofSize = Objects.requireNonNull(bySize.get(place.leaves()));
    IntFunction<Shape> rooted = i -> place.centred() ? Centre.of(ofSize.get(i)) : ofSize.get(i);
    return new Simulation(
            () -> Sampler.of(rooted, GuardedIndex::value),
            place.leaves(),
            yule.settings().workers())
        .run(yule.indices(), ofSize.size());
  }
}
