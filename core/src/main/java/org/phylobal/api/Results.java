package org.phylobal.api;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Results that are computed as they are taken, so that memory does not grow with their number. They
 * can be gone through once, by one thread. Close them if you stop early, to close the file.
 *
 * <p>An error in one tree, file or index is thrown after the results that came before it, unless
 * {@link #keepGoing} was called.
 */
public interface Results<T> extends Iterable<T>, AutoCloseable {
  /** Turns errors that spoil only some results into notices, as the command line does. */
  Results<T> keepGoing();

  /** Hands over each notice as it arises. */
  Results<T> onNotice(Consumer<? super Notice> listener);

  /** Returns the results as a stream, which closes them when it is closed. */
  Stream<T> stream();

  /** Returns all the results. */
  List<T> toList();

  /** Returns the first result and closes the rest, or throws NoSuchElementException. */
  T first();

  /** Returns the notices so far. Those about a file's trees come at its end, each with a count. */
  List<Notice> notices();

  @Override
  void close();
}
