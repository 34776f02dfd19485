package org.phylobal.api;

import java.util.List;
import java.util.Optional;

/**
 * Two groups of trees compared by one index, at common sizes. A number that is missing is NaN, and
 * the note says why.
 */
public interface GroupComparison {
  /** One tree as it was compared, or one file where a file counts as one. */
  interface Point {
    /** Returns its group. */
    String group();

    /** Returns its own number of leaves. */
    int leaves();

    /** Returns the number to which it was rarefied. */
    int rarefiedTo();

    /** Returns its rarefied value, in standard deviations from the mean under Yule. */
    double z();
  }

  /** Returns the index's id. */
  String index();

  /** Returns the first group. */
  String group();

  /** Returns the second group. */
  String other();

  /** Returns how many trees of the first group were compared. */
  int trees();

  /** Returns how many of the second were. */
  int otherTrees();

  /**
   * Returns how many of the two groups' trees were not, as they were too small or had no match in
   * size.
   */
  int leftOut();

  /** Returns the least size at which trees were compared, or 0. */
  int leavesLow();

  /** Returns the greatest. */
  int leavesHigh();

  /** Returns the first group's mean z, weighted as the difference is. */
  double z();

  /** Returns the second group's. */
  double otherZ();

  /** Returns the first less the second. */
  double difference();

  /** Returns the standard error of that difference. */
  double standardError();

  /** Returns the share of ways to deal the trees again that differ as much, in either direction. */
  double p();

  /** Returns p adjusted by Holm's method for all the comparisons that came with this one. */
  double holm();

  /** Returns whether p is only an upper bound, as no draw differed as much. */
  boolean isBound();

  /** Returns the least p that groups of these numbers could have, or NaN if there was no test. */
  double leastP();

  /** Returns whether every way was counted, or some were drawn. */
  Optional<Method> method();

  /** Returns what p says of the first group, against the second. */
  Optional<Verdict> verdict();

  /** Returns the cause of what is missing, or caveats, or an empty string. */
  String note();

  /** Returns the trees that were compared. */
  List<Point> points();
}
