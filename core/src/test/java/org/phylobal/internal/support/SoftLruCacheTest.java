package org.phylobal.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoftLruCacheTest {
  /** The values are literals, which the collector never takes. */
  private static final List<String> VALUES = List.of("a", "b", "c", "d", "e", "f");

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4})
  void aValueIsMadeAgainOnlyIfItIsNotAmongTheLatestAskedFor(int most) {
    SoftLruCache<Integer, String> cache = new SoftLruCache<>(most);
    List<Integer> latest = new ArrayList<>();
    for (Integer key : new Random(most).ints(300, 0, VALUES.size()).boxed().toList()) {
      boolean kept = latest.indexOf(key) >= 0 && latest.indexOf(key) < most;
      AtomicInteger made = new AtomicInteger();
      assertThat(cache.find(VALUES.get(key)::equals).isPresent())
          .as("%d after %s", key, latest)
          .isEqualTo(kept);
      assertThat(
              cache.get(
                  key,
                  absent -> {
                    made.incrementAndGet();
                    return VALUES.get(absent);
                  }))
          .isEqualTo(VALUES.get(key));
      assertThat(made).as("%d after %s", key, latest).hasValue(kept ? 0 : 1);
      latest.remove(key);
      latest.add(0, key);
    }
  }
}
