package org.phylobal.plugins.sackin;

import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.About;
import org.phylobal.spi.Described;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** S, with the toll a + b. Its formulas are in sackin.forms. */
@Extension
public final class Sackin extends Described implements IntegerIndex {
  public Sackin() {
    super(
        About.of("sackin", "Sackin index", Direction.IMBALANCE)
            .withAliases("sackinI")
            .withDefinition("The sum of the depths of the leaves. Toll: a + b.")
            .withCitation(
                "Sackin MJ (1972). \"Good\" and \"bad\" phenograms. Systematic Zoology 21:225-226."
                    + " doi:10.1093/sysbio/21.2.225; Shao KT, Sokal RR (1990). Tree balance."
                    + " Systematic Zoology 39:266-276. doi:10.2307/2992186"));
  }

  @Override
  public long toll(long a, long b) {
    return a + b;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return IntStream.range(0, shape.root()).mapToLong(shape::leavesBelow).sum();
  }
}
