package org.phylobal.internal.indices.typed;

/**
 * A compiled part of a toll, where a ≥ b. It throws ArithmeticException where only fractions can
 * give the value.
 */
interface CompiledTerm {
  /** Returns the value of a part that is whole. */
  long whole(long a, long b);

  double real(long a, long b);
}
