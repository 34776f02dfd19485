package org.phylobal.internal.trees.prepare;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.read.KeyTable;

/**
 * The steps that {@link Preparer} applies to each tree. Its fields are set only within {@link
 * #with}.
 */
public final class PrepareOptions implements Cloneable {
  public List<String> drop = List.of();
  public List<String> outgroup = List.of();
  public boolean midpoint;

  /** Whether to take the root as written, and whether to ignore the root in the end. */
  public boolean rooted;

  public boolean unrooted;

  public List<String> keep = List.of();
  public List<String> clade = List.of();
  public boolean living;

  /** How far before the latest leaf a living one may lie. */
  public @Nullable Double tolerance;

  /** Whether combs of minimal edges are to be left as they are. */
  public boolean keepMinimalEdges;

  public boolean allowMissing;
  public @Nullable KeyTable sizes;

  /** The groups of whole trees, for a comparison. */
  public @Nullable KeyTable groups;

  /**
   * The least number of leaves of the clades that stand for a tree, or the table of groups whose
   * trees do.
   */
  public @Nullable Integer eachClade;

  public @Nullable KeyTable eachGroup;

  /** The greatest length of an internal edge to collapse, and the least support of one to keep. */
  public @Nullable Double collapse;

  public @Nullable Double support;

  /** Returns a changed copy, or refuses steps that conflict. */
  public PrepareOptions with(Consumer<PrepareOptions> change) {
    PrepareOptions copy;
    try {
      copy = (PrepareOptions) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
    change.accept(copy);
    copy.check();
    return copy;
  }

  private void check() {
    RefusedException.unless(
        Stream.of(!outgroup.isEmpty(), midpoint, rooted).filter(chosen -> chosen).count() <= 1,
        worded("choose one of {outgroup}, {midpoint} and {rooted}"));
    RefusedException.unless(!rooted || !unrooted, worded("choose one of {rooted} and {unrooted}"));
    RefusedException.unless(
        collapse == null || collapse >= 0, worded("{collapse} needs a length of 0 or more"));
    RefusedException.unless(
        tolerance == null || tolerance >= 0,
        worded("{living-tolerance} needs a length of 0 or more"));
    RefusedException.unless(
        eachClade == null || eachClade >= 1,
        worded("{each-clade} needs a number of leaves of 1 or more"));
    RefusedException.unless(
        eachClade == null || eachGroup == null,
        worded("choose one of {each-clade} and {each-group}"));
    RefusedException.unless(
        eachClade == null || !unrooted,
        worded("choose one of {each-clade} and {unrooted}: clades need a root"));
    RefusedException.unless(
        support == null || support >= 0, worded("{collapse-support} needs a support of 0 or more"));
    RefusedException.unless(
        words().stream().noneMatch(String::isBlank),
        worded("{drop}, {outgroup}, {keep} and {clade} need labels that are not empty"));
  }

  List<String> words() {
    return Stream.of(drop, outgroup, keep, clade).flatMap(List::stream).toList();
  }

  /**
   * Returns the minimal edges of a tree that are to be collapsed unasked, which is none if the user
   * has chosen.
   *
   * @param dated whether the lengths are times
   */
  public Optional<MinimalEdges> minimalEdges(Tree tree, boolean dated) {
    return collapsesUnasked() ? MinimalEdges.of(tree, dated) : Optional.empty();
  }

  /** Returns whether the user has left minimal edges to the default, which collapses them. */
  public boolean collapsesUnasked() {
    return collapse == null && !keepMinimalEdges;
  }

  /** Returns whether parts of each tree stand for it. */
  public boolean hasParts() {
    return eachClade != null || eachGroup != null;
  }

  /** Returns whether the user has chosen a root. */
  public boolean roots() {
    return !outgroup.isEmpty() || midpoint || rooted || unrooted;
  }
}
