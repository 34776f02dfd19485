package org.phylobal.internal.indices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Clade;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;

class CladeTotalsTest {
  @ParameterizedTest
  @ValueSource(longs = {0, 1L << 58, -(1L << 59)})
  void eachCladeHasTheSumOfItsOwnSplitsHoweverLarge(long unit) {
    Toll toll =
        new GuardedIndex(
                IntegerIndex.of("offset", Direction.NEITHER, (a, b) -> unit + Math.abs(a - b)))
            .toll();
    Shape shape = GuardedModel.YULE.drawShape(60, new SplittableRandom(1));
    CladeTotals totals = new CladeTotals(toll, shape);
    for (int top = 0; top < shape.nodes(); top++) {
      Rational sum = Rational.ZERO;
      for (int node = top - shape.nodesBelow(top) + 1; node <= top; node++) {
        if (!shape.isLeaf(node)) {
          int difference = Math.abs(shape.leavesBelow(node) - 2 * shape.leavesBelow(node - 1));
          sum = sum.add(Rational.of(unit + difference));
        }
      }
      assertThat(totals.of(top)).as("node %d of %s", top, Clade.of(shape)).isEqualTo(sum);
    }
  }
}
