package org.phylobal.internal.support;

import java.util.function.Function;
import java.util.function.Supplier;

/** One answer, computed when first asked for, as in a {@link Memo}. */
public final class Lazy<V> {
  private final Memo<Boolean, V> memo;
  private final Function<Boolean, V> work;

  public Lazy(Parallel workers, Supplier<V> work) {
    this.memo = new Memo<>(workers);
    this.work = only -> work.get();
  }

  public V get() {
    return memo.get(true, work);
  }
}
