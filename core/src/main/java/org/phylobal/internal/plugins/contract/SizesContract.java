package org.phylobal.internal.plugins.contract;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.spi.NodeSizes;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** Checks an index that uses the sizes of nodes, on one shape at a time. */
final class SizesContract {
  private SizesContract() {}

  static Optional<String> problem(GuardedIndex index, Shape shape) {
    Number plain = index.value(shape);
    Number unit = index.value(shape, NodeSizes.of(shape, node -> shape.isLeaf(node) ? 1 : 0));
    if (!IndexContract.same(plain.doubleValue(), unit)) {
      return Optional.of(
          "the value is " + plain + ", but " + unit + " with a size of 1 on each leaf");
    }
    return Stream.<Function<Shape, NodeSizes>>of(
            tree -> NodeSizes.of(tree, node -> tree.isLeaf(node) ? 1 + tree.depths()[node] : 0),
            tree -> NodeSizes.of(tree, node -> 0),
            SizesContract::clones)
        .flatMap(sizes -> stable(index, shape, sizes).stream())
        .findFirst();
  }

  /** Sizes that depend on the shape alone, with zeros, fractions and one-child nodes among them. */
  private static NodeSizes clones(Shape shape) {
    int[] depths = shape.depths();
    return NodeSizes.of(
        shape,
        node -> (depths[node] + shape.leavesBelow(node)) % 3 / 2.0,
        node -> depths[node] == 1 ? new double[] {2, 0} : new double[0]);
  }

  private static Optional<String> stable(
      GuardedIndex index, Shape shape, Function<Shape, NodeSizes> sizes) {
    Shape mirror = IndexContract.mirror(shape);
    try {
      Number value = index.value(shape, sizes.apply(shape));
      Number mirrored = index.value(mirror, sizes.apply(mirror));
      return IndexContract.same(value, mirrored)
          ? Optional.empty()
          : Optional.of(
              "with sizes the value is "
                  + value
                  + ", but "
                  + mirrored
                  + " with the children in the other order");
    } catch (UndefinedException e) {
      return Optional.empty();
    }
  }
}
