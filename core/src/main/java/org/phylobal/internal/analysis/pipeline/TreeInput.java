package org.phylobal.internal.analysis.pipeline;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.List;
import java.util.function.Consumer;
import org.phylobal.api.Input;
import org.phylobal.api.Table;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.trees.prepare.PrepareOptions;
import org.phylobal.internal.trees.read.KeyTable;

/**
 * Sources of trees, and what to do to each.
 *
 * @param resolutions how many times to resolve a tree with polytomies, or 0
 */
public record TreeInput(
    OptionNames optionNames,
    List<TreeSource> sources,
    Burnin skipped,
    PrepareOptions preparation,
    int resolutions)
    implements Input {
  /** Returns some sources with nothing done to their trees. */
  public static TreeInput of(OptionNames optionNames, List<TreeSource> sources) {
    return new TreeInput(optionNames, sources, Burnin.NONE, new PrepareOptions(), 0);
  }

  /** Returns the input behind the interface. */
  public static TreeInput of(Input input) {
    if (input instanceof TreeInput ours) {
      return ours;
    }
    throw new IllegalArgumentException("an input must come from a Library");
  }

  private Input prepared(Consumer<PrepareOptions> change) {
    return PublicErrors.translate(
        optionNames,
        () -> new TreeInput(optionNames, sources, skipped, preparation.with(change), resolutions));
  }

  @Override
  public Input burnin(String trees) {
    return PublicErrors.translate(
        optionNames,
        () -> new TreeInput(optionNames, sources, Burnin.parse(trees), preparation, resolutions));
  }

  @Override
  public Input drop(String... leaves) {
    return prepared(steps -> steps.drop = List.of(leaves));
  }

  @Override
  public Input outgroup(String... leaves) {
    return prepared(steps -> steps.outgroup = some(leaves, "{outgroup}"));
  }

  @Override
  public Input midpoint() {
    return prepared(steps -> steps.midpoint = true);
  }

  @Override
  public Input rooted() {
    return prepared(steps -> steps.rooted = true);
  }

  @Override
  public Input unrooted() {
    return prepared(steps -> steps.unrooted = true);
  }

  @Override
  public Input keep(String... leaves) {
    return prepared(steps -> steps.keep = some(leaves, "{keep}"));
  }

  @Override
  public Input clade(String... leaves) {
    return prepared(steps -> steps.clade = some(leaves, "{clade}"));
  }

  /** A search that matched nothing must not pass for a choice of the whole tree. */
  private static List<String> some(String[] leaves, String option) {
    RefusedException.unless(leaves.length > 0, worded(option + " names no leaf"));
    return List.of(leaves);
  }

  @Override
  public Input living() {
    return prepared(steps -> steps.living = true);
  }

  @Override
  public Input living(double tolerance) {
    return prepared(
        steps -> {
          steps.living = true;
          steps.tolerance = tolerance;
        });
  }

  @Override
  public Input collapseNone() {
    return prepared(
        steps -> {
          steps.collapse = null;
          steps.keepMinimalEdges = true;
        });
  }

  @Override
  public Input sizes(Table table) {
    return prepared(steps -> steps.sizes = KeyTable.of(table));
  }

  @Override
  public Input eachClade(int minLeaves) {
    return prepared(steps -> steps.eachClade = minLeaves);
  }

  @Override
  public Input eachGroup(Table table) {
    return prepared(steps -> steps.eachGroup = KeyTable.of(table));
  }

  @Override
  public Input groups(Table table) {
    return prepared(steps -> steps.groups = KeyTable.of(table));
  }

  /** Returns this input with each of its sources under one key. */
  public TreeInput keyed(String key) {
    return new TreeInput(
        optionNames,
        sources.stream().map(source -> source.keyed(key, "")).toList(),
        skipped,
        preparation,
        resolutions);
  }

  @Override
  public Input allowMissing() {
    return prepared(steps -> steps.allowMissing = true);
  }

  @Override
  public Input collapseSupport(double support) {
    return prepared(steps -> steps.support = support);
  }

  @Override
  public Input collapse(double length) {
    return prepared(steps -> steps.collapse = length);
  }

  @Override
  public Input resolve(int count) {
    return PublicErrors.translate(
        optionNames,
        () -> {
          RefusedException.unless(count >= 1, worded("{resolve} needs at least 1 resolution"));
          return new TreeInput(optionNames, sources, skipped, preparation, count);
        });
  }
}
