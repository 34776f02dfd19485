package org.phylobal.spi;

import java.math.BigInteger;
import java.util.function.LongBinaryOperator;

/** A recursive index with a whole-number toll. It gets exact moments and deterministic p-values. */
public non-sealed interface IntegerIndex extends RecursiveIndex {
  /**
   * Returns what joining subtrees of a and b leaves adds. It must not depend on their order.
   *
   * @throws ArithmeticException if the toll does not fit a long, as {@link Math#multiplyExact(long,
   *     long)} does; {@link #bigToll} is then asked
   */
  long toll(long a, long b);

  /** Returns the toll where {@link #toll} overflows. Override it if that can happen. */
  default BigInteger bigToll(long a, long b) {
    return BigInteger.valueOf(toll(a, b));
  }

  /** Returns the index with this toll, named by its id. */
  static IntegerIndex of(String id, Direction direction, LongBinaryOperator toll) {
    return of(id, direction, toll, Rescaling.none());
  }

  /** Returns the index with this toll and this rescaling, named by its id. */
  static IntegerIndex of(
      String id, Direction direction, LongBinaryOperator toll, Rescaling rescaling) {
    return new IntegerIndex() {
      @Override
      public Rescaling rescaling() {
        return rescaling;
      }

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
      public long toll(long a, long b) {
        return toll.applyAsLong(a, b);
      }
    };
  }
}
