package org.phylobal.app.output;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A column of results of one kind, and how the table for people shows it.
 *
 * @param cell what it holds for a result, as {@link Cells} describes
 * @param digits the significant digits of a real number in that table
 * @param related the columns that a stand-in replaces, or the value that a heading leaves unsaid
 */
public record Column<T>(
    String name,
    Type type,
    Function<? super T, ?> cell,
    Role role,
    int digits,
    List<String> related) {
  /** What a column holds, whatever the data. */
  public enum Type {
    TEXT,
    FLAG,
    /** A whole number. */
    COUNT,
    /** A decimal. */
    REAL,
    /** A decimal, or a fraction if fractions were asked for. */
    NUMBER,
    /** A whole number of any size. */
    RANK
  }

  /** What the table for people does with a column. */
  public enum Role {
    /** Shows it. */
    SHOWN,
    /** Shows it if any row has a value. */
    OPTIONAL,
    /** Moves it to the heading if all rows agree. */
    CONTEXT,
    /** Shows it in place of others, if it differs from the first of them. */
    STAND_IN,
    /** Lists its distinct values under the table. */
    FOOTNOTE,
    /** Leaves it to the machine formats. */
    HIDDEN,
    /** Gives it to R and Python alone, as their last column. */
    SOURCE
  }

  public static <T> Column<T> of(String name, Type type, Function<? super T, ?> cell) {
    return new Column<>(name, type, cell, Role.SHOWN, 6, List.of());
  }

  public static <T> Column<T> text(String name, Function<T, ?> cell) {
    return of(name, Type.TEXT, cell);
  }

  public static <T> Column<T> flag(String name, Function<T, ?> cell) {
    return of(name, Type.FLAG, cell);
  }

  public static <T> Column<T> count(String name, Function<T, ?> cell) {
    return of(name, Type.COUNT, cell);
  }

  public static <T> Column<T> real(String name, Function<T, ?> cell) {
    return of(name, Type.REAL, cell);
  }

  public static <T> Column<T> number(String name, Function<T, ?> cell) {
    return of(name, Type.NUMBER, cell);
  }

  public Column<T> digits(int count) {
    return new Column<>(name, type, cell, role, count, related);
  }

  private Column<T> as(Role chosen, String... others) {
    return new Column<>(name, type, cell, chosen, digits, List.of(others));
  }

  public Column<T> optional() {
    return as(Role.OPTIONAL).digits(3);
  }

  public Column<T> context(String... unsaid) {
    return as(Role.CONTEXT, unsaid);
  }

  public Column<T> standingFor(String... columns) {
    return as(Role.STAND_IN, columns);
  }

  public Column<T> footnote() {
    return as(Role.FOOTNOTE);
  }

  public Column<T> hidden() {
    return as(Role.HIDDEN);
  }

  /** Returns the column of the keys under which R or Python gave the trees. */
  public static <T> Column<T> source(Function<T, String> key) {
    return text("source", key).as(Role.SOURCE);
  }

  /** Returns this column for results that have one of its kind as a part. */
  public <S> Column<S> through(Function<S, ? extends T> part) {
    return new Column<>(name, type, whole -> cell.apply(part.apply(whole)), role, digits, related);
  }

  /** Returns a result's cell, or null if it is missing. */
  public @Nullable Object of(T result) {
    return Cells.plain(cell.apply(result));
  }
}
