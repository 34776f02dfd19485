package org.phylobal.plugins.sackin;

import java.util.List;
import java.util.stream.IntStream;
import org.pf4j.Extension;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Shape;

/** S, with the toll a + b. */
@Extension
public final class Sackin implements IntegerIndex {
  private static final String PAPER = "Cardona, Mir and Rosselló (2013)";

  @Override
  public String id() {
    return "sackin";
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
    return "Sackin MJ (1972). \"Good\" and \"bad\" phenograms. Systematic Zoology 21:225-226.";
  }

  @Override
  public long toll(long a, long b) {
    return a + b;
  }

  @Override
  public Number withPolytomies(Shape shape) {
    return IntStream.range(0, shape.root()).mapToLong(shape::leavesBelow).sum();
  }

  @Override
  public List<ClosedForm> closedForms() {
    return List.of(
        ClosedForm.mean("2*n*(H(n) - 1)").withSource(PAPER),
        ClosedForm.variance("7*n^2 - 4*n^2*H2(n) - 2*n*H(n) - n").withSource(PAPER));
  }
}
