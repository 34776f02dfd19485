package org.phylobal.internal.laws.inversion;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * For each size, φ turned for use as the larger side and as the smaller. It is most of what
 * inversion holds, so it is used again.
 */
final class Workspace {
  final Wave[] sums = Stream.generate(Wave::new).limit(Strides.BAND).toArray(Wave[]::new);
  private Wave[] larger = new Wave[0];
  private Wave[] smaller = new Wave[0];

  Workspace fit(int leaves) {
    larger = grown(larger, leaves + 1);
    smaller = grown(smaller, Strides.mostSide(leaves) + 1);
    return this;
  }

  private static Wave[] grown(Wave[] waves, int count) {
    return waves.length >= count
        ? waves
        : IntStream.range(0, count)
            .mapToObj(m -> m < waves.length ? waves[m] : new Wave())
            .toArray(Wave[]::new);
  }

  Wave asLarger(int m) {
    return larger[m];
  }

  Wave asSmaller(int m) {
    return smaller[m];
  }
}
