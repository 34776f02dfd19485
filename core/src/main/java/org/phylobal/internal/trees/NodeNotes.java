package org.phylobal.internal.trees;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a file says of a node, but for its length.
 *
 * @param otherNames further words that it answers to, such as the one written where its label is a
 *     better one
 * @param support that of the edge above it, or NaN
 * @param number its place in the tree as written, once {@link Tree#numbered} has noted that
 */
public record NodeNotes(String label, List<String> otherNames, double support, int number) {
  /** Says nothing. */
  public static final NodeNotes NONE = of("");

  public static NodeNotes of(String label) {
    return new NodeNotes(label, List.of(), Double.NaN, -1);
  }

  /**
   * Returns the tag of an internal node's label. A number is a support value, and so is the last of
   * several, as in 80.1/95.
   */
  public static NodeNotes ofInner(String label) {
    double last = Double.NaN;
    for (String part : label.split("/", -1)) {
      last =
          part.isEmpty() || "0123456789.".indexOf(part.charAt(0)) < 0 ? Double.NaN : decimal(part);
      if (Double.isNaN(last) && !part.isEmpty() && !part.equals("-") && !part.equals("NA")) {
        return of(label);
      }
    }
    return NONE.withSupport(last);
  }

  private static double decimal(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public NodeNotes withSupport(double value) {
    return new NodeNotes(label, otherNames, value, number);
  }

  /** Returns this tag with one more name, if that is a new one. */
  public NodeNotes alias(String name) {
    return name.isEmpty() || name.equals(label)
        ? this
        : new NodeNotes(
            label, Stream.concat(otherNames.stream(), Stream.of(name)).toList(), support, number);
  }

  /**
   * Joins the tag of a one-child node above this one. Edges that merge keep the greater support.
   */
  NodeNotes under(NodeNotes above, boolean leaf) {
    NodeNotes named =
        label.isEmpty() && !leaf
            ? new NodeNotes(above.label, otherNames, support, number)
            : alias(above.label);
    return named.withSupport(
        Double.isNaN(support) || above.support > support ? above.support : support);
  }
}
