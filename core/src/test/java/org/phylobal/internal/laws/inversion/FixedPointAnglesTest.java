package org.phylobal.internal.laws.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedPointAnglesTest {
  @ParameterizedTest
  @CsvSource({"128,0", "37,0", "1,0", "128,3"})
  void itTurnsAsTheSineAndCosineDo(int count, long unevenness) {
    SplittableRandom random = new SplittableRandom(count);
    long first = random.nextLong();
    long step = random.nextLong();
    long multiple = random.nextLong(1L << 40);
    long[] angles =
        LongStream.range(0, count).map(j -> first + j * step + j * j * unevenness).toArray();
    ComplexBlock ones = new ComplexBlock().fill(true);
    ones.live = count;
    ComplexBlock turned = new ComplexBlock();
    new FixedPointAngles(angles).rotate(multiple, ones, turned);
    for (int j = 0; j < count; j++) {
      double radians = (double) (-angles[j] * multiple) * FixedPointAngles.RADIANS;
      assertThat(new double[] {turned.re[j], turned.im[j]})
          .as("angle %d", j)
          .containsExactly(new double[] {Math.cos(radians), Math.sin(radians)}, within(4e-15));
    }
  }
}
