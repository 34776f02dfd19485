package org.phylobal.internal.laws.simulation;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.spi.Shape;

/** Draws numbered trees one after another, for one thread. A number always gives the same tree. */
public interface Sampler {
  /** Draws a tree. */
  void draw(int number);

  /** Returns an index's value on the tree last drawn. */
  Number value(GuardedIndex index);

  /** Returns the sampler that builds whole shapes. */
  static Sampler of(IntFunction<Shape> shapes, BiFunction<GuardedIndex, Shape, Number> value) {
    return new Sampler() {
      private Shape shape = Shape.of(1);

      @Override
      public void draw(int number) {
        shape = shapes.apply(number);
      }

      @Override
      public Number value(GuardedIndex index) {
        return value.apply(index, shape);
      }
    };
  }
}
