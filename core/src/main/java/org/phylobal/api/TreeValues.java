package org.phylobal.api;

import java.util.Optional;

/** The indices of one tree. */
public interface TreeValues {
  /** Returns which tree it is. */
  Origin origin();

  /** Returns the value of a chosen index, or nothing if it has none; a notice then says why. */
  Optional<Number> value(String index);
}
