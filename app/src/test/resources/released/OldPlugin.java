import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;
import org.phylobal.spi.*;

/** Each extension point, as the first release had it. */
public class OldPlugin {
  @Extension
  public static class Smaller implements IntegerIndex {
    public String id() { return "old-smaller"; }
    public String name() { return "Smaller sides for each leaf"; }
    public Direction direction() { return Direction.BALANCE; }
    public long toll(long a, long b) { return Math.min(a, b); }
    public Rescaling rescaling() { return Rescaling.of("0", "1/n"); }
  }

  /** Its id is one that a later release bundles, and its direction is the wrong way round. */
  @Extension
  public static class Diameter implements WholeTreeIndex {
    public String id() { return "diameter"; }
    public String name() { return "Not the bundled diameter"; }
    public Direction direction() { return Direction.BALANCE; }
    public Number value(Shape shape) { return 100 * java.util.Arrays.stream(shape.depths()).max().getAsInt(); }
  }

  /** Its id is a later release's other name for j-one. */
  @Extension
  public static class Half implements RealIndex {
    public String id() { return "j1"; }
    public String name() { return "Half of Sackin"; }
    public Direction direction() { return Direction.IMBALANCE; }
    public double toll(long a, long b) { return (a + b) / 2.0; }
    public List<ClosedForm> closedForms() { return List.of(ClosedForm.mean("n*(H(n) - 1)")); }
  }

  /** Its id is a later release's other name for yule. */
  @Extension
  public static class Parabola implements NullModel {
    public String id() { return "coalescent"; }
    public String name() { return "Splits in proportion to k(n - k)"; }
    public double split(int n, int k) { return 6.0 * k * (n - k) / n / (n - 1.0) / (n + 1.0); }
    public Optional<Rational> exactSplit(int n, int k) {
      return Optional.of(Rational.of(6L * k * (n - k), n * (n - 1L) * (n + 1L)));
    }
  }
}
