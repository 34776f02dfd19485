package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MemoTest {
  private final Parallel workers = new Parallel(4);
  private final Memo<Integer, Integer> memo = new Memo<>(workers);
  private final AtomicInteger calls = new AtomicInteger();

  private int square(int key) {
    calls.incrementAndGet();
    RefusedException.unless(key >= 0, "negative");
    return key * key;
  }

  @Test
  void threadsThatAskTogetherShareOneComputation() {
    CountDownLatch asking = new CountDownLatch(4);
    Lazy<Integer> lazy =
        new Lazy<>(
            workers,
            () -> {
              ParallelTest.await(asking);
              return square(7);
            });
    assertThat(calls).hasValue(0);
    workers.forEach(
        4,
        piece -> {
          asking.countDown();
          assertThat(lazy.get()).isEqualTo(49);
        });
    assertThat(calls).hasValue(1);
  }

  @Test
  void aPreparedRefusalWaitsForItsKeyAndSpoilsNoOther() {
    memo.prepare(List.of(2, -1, 3), this::square);
    assertThat(calls).hasValue(3);
    assertThatThrownBy(() -> memo.get(-1, this::square)).isInstanceOf(RefusedException.class);
    assertThat(memo.get(3, this::square)).isEqualTo(9);
    assertThat(calls).hasValue(3);
  }

  @Test
  void cancelledWorkIsTriedAgain() {
    assertThatThrownBy(
            () ->
                memo.get(
                    5,
                    key -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(memo.get(5, this::square)).isEqualTo(25);
  }
}
