package org.phylobal.internal.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phylobal.spi.UndefinedException;

/**
 * Answers by key, each computed once however many threads ask. A failure that would recur is
 * remembered too, but not an interrupt.
 */
public final class Memo<K, V> {
  private final Workers workers;
  private final Map<K, Entry<V>> entries = new ConcurrentHashMap<>();

  private static final class Entry<V> {
    final ReentrantLock lock = new ReentrantLock();
    volatile @Nullable V value;
    @Nullable RuntimeException failure;

    V get(Supplier<V> work) {
      if (failure != null) {
        throw failure;
      }
      try {
        V known = value;
        known = known == null ? work.get() : known;
        value = known;
        return known;
      } catch (UndefinedException | RefusedException | PluginFault e) {
        failure = e;
        throw e;
      }
    }
  }

  public Memo(Workers workers) {
    this.workers = workers;
  }

  /** Returns the answer, or throws the failure, that the work gave for this key. */
  public V get(K key, Supplier<V> work) {
    Entry<V> entry = entries.computeIfAbsent(key, absent -> new Entry<>());
    V known = entry.value;
    return known != null ? known : workers.holding(entry.lock, () -> entry.get(work));
  }
}
