package org.phylobal.app.output;

/**
 * A column of results, and how the table for people shows it.
 *
 * @param digits the significant digits of a real number in that table
 */
public record Column(String name, Role role, int digits) {
  /** What the table for people does with a column. */
  public enum Role {
    /** Shows it. */
    SHOWN,
    /** Shows it if any row has a value. */
    OPTIONAL,
    /** Moves it to the heading if all rows agree. */
    CONTEXT,
    /** Lists its distinct values under the table. */
    FOOTNOTE,
    /** Leaves it to the machine formats. */
    HIDDEN
  }

  public static Column shown(String name, int digits) {
    return new Column(name, Role.SHOWN, digits);
  }

  public static Column shown(String name) {
    return shown(name, 6);
  }

  public static Column of(String name, Role role) {
    return new Column(name, role, role == Role.OPTIONAL ? 3 : 6);
  }
}
