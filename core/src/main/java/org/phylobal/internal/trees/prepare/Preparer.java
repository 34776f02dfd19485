package org.phylobal.internal.trees.prepare;

import static org.phylobal.internal.support.OptionNames.worded;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.PhylobalException;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.Shape;

/**
 * Prepares the trees of one run: it drops leaves, roots, chooses leaves, and collapses edges. Words
 * name leaves of the tree as written, where the labels of internal nodes still mean what their
 * author meant.
 */
public final class Preparer {
  private final PrepareOptions steps;
  private final boolean naming;
  private final ListReader reader;
  private final @Nullable SizeTable sizes;
  private final Map<String, List<String>> lists = new HashMap<>();
  private final Set<String> found = new HashSet<>();
  private final Set<String> missed = new LinkedHashSet<>();

  /** Reads a file of words. */
  public interface ListReader {
    List<String> read(String file) throws IOException;
  }

  public Preparer(PrepareOptions steps, ListReader reader) {
    this.steps = steps;
    this.reader = reader;
    this.sizes = steps.sizes == null ? null : new SizeTable(steps.sizes);
    this.naming = !steps.words().isEmpty();
  }

  /** Returns whether labels or lengths are needed. */
  public boolean needsDetail() {
    return naming
        || sizes != null
        || steps.hasParts()
        || steps.midpoint
        || steps.living
        || steps.collapse != null
        || steps.support != null;
  }

  /** Returns warnings of the words and keys that no tree has had. */
  public List<String> neverFound() {
    List<String> absent = missed.stream().filter(word -> !found.contains(word)).toList();
    List<String> warnings = new ArrayList<>();
    if (!absent.isEmpty()) {
      warnings.add(
          "no tree has '"
              + absent.get(0)
              + "'"
              + (absent.size() == 1
                  ? ""
                  : ", or " + Phrases.counted(absent.size() - 1L, "other word"))
              + "; check the spelling");
    }
    if (sizes != null) {

      warnings.addAll(sizes.warnings());
    }
    return warnings;
  }

  /**
   * Returns the prepared tree. Its rootedness is always stated, and is that of the tree as written
   * unless it was rooted here.
   */
  public Tree apply(Tree written, Consumer<String> warn) throws PreparationException {
    boolean unstatedRoot =
        written.rootedness() == Rootedness.UNSTATED
            && written.shape().childCount(written.shape().root()) > 2;
    Tree tree =
        written.with(
            !steps.rooted && (written.isUnrooted() || unstatedRoot)
                ? Rootedness.UNROOTED
                : Rootedness.ROOTED);
    tree = sizes == null ? tree : sizes.sized(tree);
    tree = needsDetail() ? chosen(tree, warn) : tree;
    if (sizes != null) {
      sizes.requireListed(tree);
    }
    tree = steps.unrooted ? tree.with(Rootedness.UNROOTED) : tree;
    return steps.collapse == null && steps.support == null
        ? tree
        : Collapsing.asAsked(tree, steps.collapse, steps.support, warn);
  }

  private Tree chosen(Tree written, Consumer<String> warn) throws PreparationException {
    LeafFinder leaves = new LeafFinder(naming ? written : Tree.of(Shape.of(1), Rootedness.ROOTED));
    BitSet drop = named(leaves, steps.drop, "drop");
    warnOfAncestors(leaves, warn);
    BitSet outgroup = named(leaves, steps.outgroup, "outgroup");
    BitSet keep = named(leaves, steps.keep, "keep");
    BitSet clade = named(leaves, steps.clade, "clade");
    Tree tree = naming ? written.placed() : written;
    tree =
        drop.isEmpty()
            ? tree
            : Pruning.keeping(
                tree, tree.shape().root(), among(tree, drop).negate(), worded("{drop}"));
    tree =
        steps.outgroup.isEmpty()
            ? tree
            : Rooting.withoutOutgroup(tree, some(tree, outgroup, "outgroup"));
    tree = steps.midpoint ? Rooting.atMidpoint(tree, warn) : tree;
    if (steps.keep.isEmpty() && steps.clade.isEmpty() && !steps.living) {
      return tree;
    }
    IntPredicate kept = steps.keep.isEmpty() ? leaf -> true : some(tree, keep, "keep");
    int top =
        steps.clade.isEmpty()
            ? tree.shape().root()
            : Pruning.clade(tree, some(tree, clade, "clade"));
    kept = steps.living ? kept.and(LivingLeaves.of(tree, steps.tolerance, warn)) : kept;
    return Pruning.keeping(tree, top, kept, "the choice of leaves");
  }

  private void warnOfAncestors(LeafFinder leaves, Consumer<String> warn) {
    for (String word : steps.drop) {
      for (String each : lists.getOrDefault(word.replaceFirst("^@", ""), List.of(word))) {
        int below = leaves.belowOneChildNodes(each);
        if (below > 0) {
          warn.accept(
              "'"
                  + each
                  + "' has one child, so it may be a sampled ancestor, and "
                  + worded("{drop} removed its ")
                  + Phrases.counted(below, "descendant")
                  + worded(
                      " too. To remove the fossil alone, leave it out of {drop}: a node with one"
                          + " child is never counted"));
        }
      }
    }
  }

  private static IntPredicate among(Tree tree, BitSet written) {
    return leaf -> written.get(tree.tag(leaf).place());
  }

  private IntPredicate some(Tree tree, BitSet written, String option) throws PreparationException {
    IntPredicate among = among(tree, written);
    if (IntStream.range(0, tree.shape().nodes()).filter(tree.shape()::isLeaf).noneMatch(among)) {
      throw new PreparationException(
          worded("skipped, as it has no leaf of {" + option + "}")
              + (written.isEmpty() ? "" : " left"),
          !steps.allowMissing);
    }
    return among;
  }

  private BitSet named(LeafFinder leaves, List<String> words, String option)
      throws PreparationException {
    BitSet marked = new BitSet();
    for (String word : words) {
      if (leaves.mark(word, marked)) {
        found.add(word);
        continue;
      }
      for (String each : word.startsWith("@") ? list(word.substring(1), option) : List.of(word)) {
        boolean present = leaves.mark(each, marked);
        (present ? found : missed).add(each);
        if (!present && !steps.allowMissing) {
          missed.clear();
          throw new PreparationException(
              worded("{" + option + "}: ")
                  + leaves.unknown(each)
                  + worded(" ({allow-missing} lets a leaf be absent)"));
        }
      }
    }
    return marked;
  }

  private List<String> list(String file, String option) {
    return lists.computeIfAbsent(
        file,
        key -> {
          try {
            return reader.read(file);
          } catch (IOException | InvalidPathException e) {
            throw new PhylobalException(
                worded("{" + option + "}: ")
                    + "'@"
                    + file
                    + "' is no leaf, nor a list of them: "
                    + e.getMessage(),
                null);
          }
        });
  }
}
