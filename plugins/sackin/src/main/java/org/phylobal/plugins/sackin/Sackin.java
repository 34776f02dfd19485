package org.phylobal.plugins.sackin;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** S, with the toll a + b. Its formulas are in sackin.forms. */
@Extension
public final class Sackin implements IntegerIndex {
  @Override
  public String id() {
    return "sackin";
  }

  @Override
  public List<String> aliases() {
    return List.of("sackinI");
  }

  @Override
  public String name() {
    return "Sackin index";
  }

  @Override
  public Direction direction() {
    return Direction.IMBALANCE;
  }

  @Override
  public String definition() {
    return "The sum of the depths of the leaves. Toll: a + b.";
  }

  @Override
  public String citation() {
    return "Sackin MJ (1972). \"Good\" and \"bad\" phenograms. Systematic Zoology 21:225-226."
        + " doi:10.1093/sysbio/21.2.225; Shao KT, Sokal RR (1990). Tree balance. Systematic"
        + " Zoology 39:266-276. doi:10.2307/2992186";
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
