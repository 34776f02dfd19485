package org.phylobal.app.output;

import java.util.function.Supplier;

/** Writes results of one kind in one format. */
public interface Rows<T> {
  void add(T result);

  /** Adds a sentence for people, which the machine formats never ask for. */
  default void remark(Supplier<String> sentence) {}

  /** As {@link #remark}, but after the notes, so that it is read last. */
  default void conclude(Supplier<String> sentence) {}

  /** Writes whatever is still held. */
  default void finish() {}
}
