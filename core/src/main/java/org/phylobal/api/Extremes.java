package org.phylobal.api;

import java.math.BigInteger;
import java.util.Optional;
import org.phylobal.spi.Shape;

/**
 * The least and the greatest value of an index over the binary shapes of one size. Where they are
 * missing, a notice says why.
 */
public interface Extremes {
  /** One of the two. */
  interface End {
    /** Returns the value. */
    Number value();

    /** Returns how many shapes have it, unless they are too many to count. */
    Optional<BigInteger> shapes();

    /** Returns one of them. */
    Shape shape();
  }

  /** Returns the index's id. */
  String index();

  /** Returns the number of leaves. */
  long leaves();

  /** Returns the least. */
  Optional<End> minimum();

  /** Returns the greatest. */
  Optional<End> maximum();
}
