package org.phylobal.internal.indices;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.RecursiveIndex;

/**
 * The loop over a row of tolls. The JIT inlines a call only where it has seen one or two classes,
 * so for long rows each index gets a copy of this class to itself.
 */
final class TollLoop implements TollRow {
  private final RecursiveIndex index;

  TollLoop(RecursiveIndex index) {
    this.index = index;
  }

  static TollRow privateCopy(RecursiveIndex index) {
    try (InputStream bytes = TollLoop.class.getResourceAsStream("TollLoop.class")) {
      Class<?> copy =
          MethodHandles.lookup()
              .defineHiddenClass(Objects.requireNonNull(bytes).readAllBytes(), true)
              .lookupClass();
      return (TollRow) copy.getDeclaredConstructor(RecursiveIndex.class).newInstance(index);
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot copy the toll loop", e);
    }
  }

  @Override
  public void fill(int m, int from, int to, double[] out) {
    // Counting in longs spares widening two ints for each call.
    long a = (long) m - from;
    long b = from;
    if (index instanceof IntegerIndex whole) {
      for (int j = 0; j < to - from; j++) {
        out[j] = (double) whole.toll(a--, b++);
      }
    } else if (index instanceof RealIndex real) {
      for (int j = 0; j < to - from; j++) {
        out[j] = real.toll(a--, b++);
      }
    }
  }
}
