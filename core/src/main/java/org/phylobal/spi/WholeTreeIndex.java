package org.phylobal.spi;

/** Any function of a shape. Its null law comes from enumeration or simulation. */
public non-sealed interface WholeTreeIndex extends Index {
  /**
   * Returns the value on a shape, whatever the order of each node's children.
   *
   * @return an Integer, Long, BigInteger or {@link Rational} if exact, otherwise a finite Double
   * @throws UndefinedException if the index has no value on this shape
   */
  Number value(Shape shape);
}
