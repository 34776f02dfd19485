package org.phylobal.app.results;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.app.output.Texts;
import org.phylobal.internal.formula.Expansion;
import org.phylobal.internal.formula.Formula;
import org.phylobal.internal.formula.Latex;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.ClosedForm;

/**
 * The rows of closed forms for one moment: those supplied or found, and one with no formula for
 * each residue that they leave out.
 */
public final class FormulaRows {
  /** The columns of closed forms. */
  public static final List<Column> COLUMNS =
      List.of(
          Column.shown("index"),
          Column.of("other", Column.Role.OPTIONAL),
          Column.shown("quantity"),
          Column.shown("when"),
          Column.shown("formula"),
          Column.shown("source"));

  private final Notation notation;

  /** How a formula is written. */
  public enum Notation {
    TEXT,
    LATEX,
    JAVA,
    EXPANSION
  }

  /**
   * What is known of a covariance, or with no second index of a mean.
   *
   * @param absence why there is no form where there is none
   */
  public record Known(
      Measure one,
      @Nullable Measure other,
      List<ClosedForm> forms,
      boolean supplied,
      String absence) {
    String quantity() {
      return other == null ? "mean" : one.equals(other) ? "variance" : "covariance";
    }

    String otherId() {
      return other == null || one.equals(other) ? "" : other.id();
    }

    /** Returns a form for the sums of tolls as one for the values reported. */
    String reported(ClosedForm form) {
      String text =
          times(
              one.rescaling().factor(),
              other == null ? form.formula() : times(other.rescaling().factor(), form.formula()));
      return other != null || one.rescaling().offset().equals("0")
          ? text
          : one.rescaling().offset() + " + " + text;
    }

    private static String times(String factor, String formula) {
      return factor.equals("1") ? formula : "(" + factor + ")*(" + formula + ")";
    }

    int first(ClosedForm form) {
      return Math.max(
          form.first(),
          Math.max(one.rescaling().first(), other == null ? 1 : other.rescaling().first()));
    }
  }

  public FormulaRows(Notation notation) {
    this.notation = notation;
  }

  /** Writes the rows of one moment. */
  public void write(Known known, Rows rows) {
    int modulus =
        known.forms().stream()
            .map(form -> BigInteger.valueOf(form.modulus()))
            .reduce(BigInteger.ONE, Numbers::lcm)
            .intValue();
    for (ClosedForm form : known.forms()) {
      String source =
          !known.supplied()
              ? form.source()
              : form.source().isEmpty() ? "supplied" : "supplied: " + form.source();
      String when =
          "n >= "
              + known.first(form)
              + (form.modulus() == 1 ? "" : ", " + residue(form.modulus(), form.residue()));
      switch (notation) {
        case TEXT -> row(rows, known, when, known.reported(form), source);
        case LATEX -> row(rows, known, when, Latex.of(Formula.parse(known.reported(form))), source);
        case JAVA -> row(rows, known, when, java(known, form), source);
        case EXPANSION -> expansions(rows, known, form, source);
      }
    }
    int[] missing =
        IntStream.range(0, modulus)
            .filter(
                r -> known.forms().stream().noneMatch(form -> r % form.modulus() == form.residue()))
            .toArray();
    for (int r : missing) {
      row(rows, known, modulus == 1 ? "" : residue(modulus, r), null, known.absence());
    }
  }

  private static void expansions(Rows rows, Known known, ClosedForm form, String source) {
    List<Expansion> parts =
        Expansion.of(Formula.parse(known.reported(form)), form.modulus(), form.residue());
    String whole =
        "large n" + (form.modulus() == 1 ? "" : ", " + residue(form.modulus(), form.residue()));
    if (parts.stream().map(Expansion::toString).distinct().count() <= 1) {
      row(
          rows,
          known,
          whole,
          parts.isEmpty() ? null : parts.get(0).toString(),
          parts.isEmpty() ? "the formula has no expansion in powers of n" : source);
    } else {
      parts.forEach(
          part ->
              row(
                  rows,
                  known,
                  "large n, " + residue(part.modulus(), part.residue()),
                  part.toString(),
                  source));
    }
  }

  /** Writes the limit of a correlation, if the three moments have leading terms that give one. */
  public static void writeLimit(Known covariance, Known variance, Known otherVariance, Rows rows) {
    List<List<Expansion>> parts =
        Stream.of(covariance, variance, otherVariance)
            .map(
                known ->
                    known.forms().stream()
                        .flatMap(
                            form ->
                                Expansion.of(
                                    Formula.parse(known.reported(form)),
                                    form.modulus(),
                                    form.residue())
                                    .stream())
                        .toList())
            .toList();
    if (parts.stream().allMatch(FormulaRows::haveOneLead)) {
      boolean vanishes =
          2L * parts.get(0).get(0).degree()
              < (long) parts.get(1).get(0).degree() + parts.get(2).get(0).degree();
      double limit =
          vanishes
              ? 0
              : parts.get(0).get(0).leadingCoefficient()
                  / Math.sqrt(
                      parts.get(1).get(0).leadingCoefficient()
                          * parts.get(2).get(0).leadingCoefficient());
      rows.add(
          Rows.cells(
              covariance.one().id(),
              covariance.otherId(),
              "correlation",
              "limit",
              new Cells.Verbatim(Cells.rounded(limit, 12, false)),
              "from the leading terms, to 12 digits"));
    }
  }

  private static boolean haveOneLead(List<Expansion> parts) {
    return parts.stream().mapToDouble(part -> 1.0 / part.modulus()).sum() > 1 - 1e-9
        && parts.stream()
            .allMatch(
                part ->
                    part.degree() == parts.get(0).degree()
                        && Math.abs(part.leadingCoefficient() - parts.get(0).leadingCoefficient())
                            < 1e-12);
  }

  private static String java(Known known, ClosedForm form) {
    return "ClosedForm."
        + known.quantity()
        + "("
        + (known.otherId().isEmpty() ? "" : "\"" + known.otherId() + "\", ")
        + "\""
        + form.formula()
        + "\")"
        + (form.model().equals("yule") ? "" : ".under(\"" + form.model() + "\")")
        + (form.first() == 1 ? "" : ".from(" + form.first() + ")")
        + (form.modulus() == 1 ? "" : ".whenMod(" + form.modulus() + ", " + form.residue() + ")");
  }

  private static String residue(int modulus, int residue) {
    return "n mod " + modulus + " = " + residue;
  }

  private static void row(
      Rows rows, Known known, String when, @Nullable String formula, String source) {
    rows.add(
        Rows.cells(
            known.one().id(),
            known.otherId(),
            known.quantity(),
            when,
            formula == null ? null : new Cells.Verbatim(Texts.printable(formula)),
            source));
  }
}
