package org.phylobal.internal.indices;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;

class TollProbeTest {
  private static Toll toll(LongBinaryOperator toll) {
    return new GuardedIndex(IntegerIndex.of("tried", Direction.NEITHER, toll)).toll();
  }

  private static void assertSoundJustUpTo(Toll toll, long leaves, String problem) {
    assertThatThrownBy(() -> toll.requireSound(100 * leaves))
        .isInstanceOf(PluginFault.class)
        .hasMessageContaining(problem);
    assertThatCode(() -> toll.requireSound(leaves)).doesNotThrowAnyException();
    assertThatThrownBy(() -> toll.requireSound(leaves + 1)).isInstanceOf(PluginFault.class);
  }

  @Test
  void oneSmallSplitThatIsNotSymmetricIsFound() {
    assertSoundJustUpTo(toll((a, b) -> a == 9 && b == 4 ? 1 : 0), 12, "symmetric");
  }

  /** 46,341² is the first square past an int, and 3,037,000,500² the first past a long. */
  @Test
  void aProductThatWrapsAroundIsAFaultFromTheFirstSizeAtWhichItDoes() {
    assertSoundJustUpTo(toll((a, b) -> (int) (a + b) * (int) (a + b)), 46_340, "overflows");
    assertSoundJustUpTo(toll((a, b) -> (a + b) * (a + b)), 3_037_000_499L, "overflows");
  }

  @Test
  void aTollThatThrowsStillServesSmallerTrees() {
    assertSoundJustUpTo(toll((a, b) -> Objects.checkIndex(a + b, 1000)), 999, "throws");
  }

  @Test
  void aTollThatKeepsStateIsAFault() {
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(() -> toll((a, b) -> calls.incrementAndGet()).requireSound(2))
        .hasMessageContaining("repeatable");
  }

  @Test
  void aLargeTollMayChangeSignSmoothly() {
    assertThatCode(
            () -> toll((a, b) -> (a + b) * (a + b) * (50_000 - a - b)).requireSound(1_000_000))
        .doesNotThrowAnyException();
  }
}
