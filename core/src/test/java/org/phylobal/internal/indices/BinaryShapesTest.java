package org.phylobal.internal.indices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.phylobal.Clade;
import org.phylobal.Fixtures;
import org.phylobal.SlowLaw;
import org.phylobal.spi.NullModel;

class BinaryShapesTest {
  /** The cophenetic index has one least shape and one greatest (Mir, Rosselló and Rotger 2013). */
  @Test
  void theBalancedShapeAndTheCombAreTheEndsOfTheCopheneticIndex() {
    Comparator<Clade> cophenetic =
        Comparator.comparingLong(shape -> shape.sum(Fixtures.TOLLS.get("cophenetic")));
    for (int n = 1; n <= 12; n++) {
      Set<Clade> shapes = SlowLaw.shapes(NullModel.yule(), n).keySet();
      assertThat(Clade.of(BinaryShapes.balanced(n))).isEqualTo(Collections.min(shapes, cophenetic));
      assertThat(Clade.of(BinaryShapes.comb(n))).isEqualTo(Collections.max(shapes, cophenetic));
    }
  }
}
