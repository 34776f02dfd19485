package org.phylobal.spi;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/** A recursive index with a real toll. It gets moments in doubles, and p-values by inversion. */
public non-sealed interface RealIndex extends RecursiveIndex {
  /** Returns what joining subtrees of a and b leaves adds: finite, and the same in either order. */
  double toll(long a, long b);

  /** Returns the toll as a fraction, if it is one. Its moments can then be had as fractions too. */
  default Optional<Rational> exactToll(long a, long b) {
    return Optional.empty();
  }

  /** Returns the index with this toll, named by its id. */
  static RealIndex of(String id, Direction direction, DoubleBinaryOperator toll) {
    return new RealIndex() {
      @Override
      public String id() {
        return id;
      }

      @Override
      public String name() {
        return id;
      }

      @Override
      public Direction direction() {
        return direction;
      }

      @Override
      public double toll(long a, long b) {
        return toll.applyAsDouble((double) a, (double) b);
      }
    };
  }
}
