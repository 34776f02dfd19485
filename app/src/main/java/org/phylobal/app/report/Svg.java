package org.phylobal.app.report;

import java.util.stream.IntStream;
import org.phylobal.app.output.Cells;

/** Numbers for drawing. */
final class Svg {
  private Svg() {}

  /** Returns a coordinate, to a tenth of a unit. */
  static String at(double coordinate) {
    return Cells.full(Math.rint(10 * coordinate) / 10);
  }

  /** Returns a path, in which each ? stands for the next coordinate. */
  static String path(String pattern, double... coordinates) {
    StringBuilder path = new StringBuilder();
    int next = 0;
    for (int i = 0; i < pattern.length(); i++) {
      path.append(pattern.charAt(i) == '?' ? at(coordinates[next++]) : pattern.substring(i, i + 1));
    }
    return path.toString();
  }

  /** Returns the least of 1, 2 and 5 times a power of ten that is at least this. */
  static double roundStep(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power
        * IntStream.of(1, 2, 5).filter(unit -> rough / power <= unit).findFirst().orElse(10);
  }
}
