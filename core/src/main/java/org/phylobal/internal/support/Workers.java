package org.phylobal.internal.support;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs numbered pieces of work on a fixed number of threads, and says what is under way. */
public final class Workers {
  private final int threads;
  private @Nullable ForkJoinPool pool;
  private volatile String activity = "";

  /** Starts no thread until there is work to share. */
  public Workers(int threads) {
    this.threads = threads;
  }

  /** Returns workers for every core. */
  public static Workers allCores() {
    return new Workers(Runtime.getRuntime().availableProcessors());
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Records what is being done, for a progress display. */
  public void doing(String what) {
    activity = what;
  }

  /** Returns what was last being done. */
  public String activity() {
    return activity;
  }

  /**
   * Runs pieces 0 to count − 1. If some fail, throws the failure of the lowest, as one thread
   * would.
   */
  public void forEach(int count, IntConsumer piece) {
    if (threads == 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        piece.accept(i);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    NavigableMap<Integer, Throwable> failures =
        Collections.synchronizedNavigableMap(new TreeMap<>());
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
              piece.accept(i);
            } catch (RuntimeException | Error e) {
              failures.put(i, e);
              next.set(count);
            }
          }
        };
    AtomicInteger unstarted = new AtomicInteger(Math.min(threads, count) - 1);
    Semaphore finished = new Semaphore(0);
    int wanted = unstarted.get();
    for (int i = 0; i < wanted; i++) {
      pool()
          .execute(
              () -> {
                if (unstarted.getAndDecrement() > 0) {
                  try {
                    worker.run();
                  } finally {
                    finished.release();
                  }
                }
              });
    }
    worker.run();
    // Helpers that are still queued are not waited for, so nested calls cannot deadlock.
    finished.acquireUninterruptibly(wanted - Math.max(0, unstarted.getAndSet(0)));
    if (!failures.isEmpty()) {
      Throwable first = failures.firstEntry().getValue();
      if (first instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) first;
    }
  }

  private synchronized ForkJoinPool pool() {
    if (pool == null) {
      pool = new ForkJoinPool(threads - 1);
    }
    return pool;
  }
}
