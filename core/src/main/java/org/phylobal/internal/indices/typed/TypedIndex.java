package org.phylobal.internal.indices.typed;

import static org.phylobal.internal.support.OptionNames.worded;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.indices.Directions;
import org.phylobal.internal.indices.Ids;
import org.phylobal.internal.indices.expression.Expression;
import org.phylobal.internal.indices.expression.ExpressionParser;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Direction;
import org.phylobal.spi.Index;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.Rational;
import org.phylobal.spi.RealIndex;
import org.phylobal.spi.Rescaling;

/** An index whose toll is text. */
public abstract class TypedIndex {
  private final Facts facts;
  private final Expression toll;
  final CompiledTerm term;

  /**
   * What is said of an index, beside its toll.
   *
   * @param direction null to find it from the toll
   * @param forms for the sum of the toll as it is written
   */
  record Facts(
      String id,
      String name,
      @Nullable Direction direction,
      String definition,
      String citation,
      List<ClosedForm> forms) {}

  private TypedIndex(Facts facts, Expression toll) {
    this.facts = facts;
    this.toll = toll;
    this.term = TollCompiler.compile(toll);
  }

  /**
   * Returns the index of "min(a,b)" or "name=min(a,b)".
   *
   * @param unnamed the id for one with no name
   */
  public static Index of(String text, String unnamed) {
    Matcher named = Pattern.compile("\\s*([\\w.-]+)\\s*=(?!=)").matcher(text);
    boolean hasName = named.lookingAt() && !named.group(1).matches("[ab\\d.-]+");
    String id = hasName ? named.group(1).toLowerCase(Locale.ROOT).replace('_', '-') : unnamed;
    RefusedException.unless(Ids.isValid(id), "'" + id + "' cannot be an id: " + Ids.RULE);
    int start = hasName ? named.end() : 0;
    String toll = text.substring(start).strip();
    try {
      return of(
          new Facts(id, "Sum of the toll " + toll, null, "Toll: " + toll + ".", "", List.of()),
          ExpressionParser.parse(text, start));
    } catch (RefusedException e) {
      throw new RefusedException(worded("{toll}: ") + e.getMessage());
    }
  }

  static Index of(Facts facts, Expression toll) {
    return TollCompiler.quotient(toll)
        .<Index>map(quotient -> new Whole(facts, quotient))
        .orElseGet(() -> new Real(facts, toll));
  }

  public final String id() {
    return facts.id;
  }

  public final String name() {
    return facts.name;
  }

  public final String definition() {
    return facts.definition;
  }

  public final String citation() {
    return facts.citation;
  }

  public final Direction direction() {
    try {
      return facts.direction != null
          ? facts.direction
          : Directions.shown(
              shape ->
                  IntStream.range(0, shape.nodes())
                      .filter(node -> !shape.isLeaf(node))
                      .mapToDouble(
                          node ->
                              real(
                                  shape.leavesBelow(shape.left(node)),
                                  shape.leavesBelow(shape.right(node))))
                      .sum());
    } catch (PluginFault e) {
      // The fault is reported if the trees are large enough to meet it.
      return Direction.NEITHER;
    }
  }

  abstract double real(long one, long other);

  final Rational exact(long one, long other) {
    try {
      return toll.exact(Math.max(one, other), Math.min(one, other));
    } catch (ArithmeticException e) {
      throw fault(String.valueOf(e.getMessage()), one, other);
    }
  }

  final PluginFault fault(String what, long one, long other) {
    long a = Math.max(one, other);
    long b = Math.min(one, other);
    return new PluginFault(
        "index",
        facts.id,
        "its toll meets "
            + what
            + " at f("
            + a
            + ","
            + b
            + "), where a = "
            + a
            + " and b = "
            + b
            + "; give it a finite value for every split",
        null);
  }

  private static final class Whole extends TypedIndex implements IntegerIndex {
    private final BigInteger divisor;
    private final List<ClosedForm> forms;

    Whole(Facts facts, TollCompiler.Quotient quotient) {
      super(facts, quotient.top());
      divisor = quotient.bottom();
      forms =
          divisor.equals(BigInteger.ONE)
              ? facts.forms
              : facts.forms.stream().map(this::undivided).toList();
    }

    private ClosedForm undivided(ClosedForm form) {
      String formula =
          divisor.pow(form.quantity() == ClosedForm.Quantity.VARIANCE ? 2 : 1)
              + "*("
              + form.formula()
              + ")";
      ClosedForm plain =
          switch (form.quantity()) {
            case MEAN -> ClosedForm.mean(formula);
            case VARIANCE -> ClosedForm.variance(formula);
            case COVARIANCE -> ClosedForm.covariance(form.other(), formula);
          };
      return plain
          .under(form.model())
          .from(form.first())
          .whenMod(form.modulus(), form.residue())
          .withSource(form.source());
    }

    @Override
    public long toll(long a, long b) {
      return a >= b ? term.whole(a, b) : term.whole(b, a);
    }

    @Override
    public BigInteger bigToll(long a, long b) {
      return exact(a, b).numerator();
    }

    @Override
    double real(long one, long other) {
      return exact(one, other).doubleValue();
    }

    @Override
    public Rescaling rescaling() {
      return divisor.equals(BigInteger.ONE) ? Rescaling.none() : Rescaling.of("0", "1/" + divisor);
    }

    @Override
    public List<ClosedForm> closedForms() {
      return forms;
    }
  }

  private static final class Real extends TypedIndex implements RealIndex {
    private final List<ClosedForm> forms;

    Real(Facts facts, Expression toll) {
      super(facts, toll);
      forms = facts.forms;
    }

    @Override
    public double toll(long a, long b) {
      double value;
      try {
        value = a >= b ? term.real(a, b) : term.real(b, a);
      } catch (ArithmeticException e) {
        value = Double.NaN;
      }
      return Double.isFinite(value) ? value : slowly(a, b);
    }

    private double slowly(long a, long b) {
      double value = exact(a, b).doubleValue();
      if (!Double.isFinite(value)) {
        throw fault("an overflow, to a value that is not finite,", a, b);
      }
      return value;
    }

    @Override
    double real(long one, long other) {
      return toll(one, other);
    }

    @Override
    public List<ClosedForm> closedForms() {
      return forms;
    }
  }
}
