package org.phylobal.internal.prepare;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phylobal.internal.support.Spelling;
import org.phylobal.internal.tree.Tree;
import org.phylobal.spi.Shape;

/** Finds leaves by label. As in Newick, an underscore and a space are the same. */
final class Leaves {
  private Leaves() {}

  /** Marks every leaf with one of the labels, all of which must occur. */
  static BitSet named(Tree tree, List<String> labels, String option) throws PreparationException {
    Set<String> wanted = labels.stream().map(Leaves::plain).collect(Collectors.toSet());
    Set<String> found = new HashSet<>();
    BitSet marked = new BitSet();
    for (int node = 0; node < tree.shape().nodes(); node++) {
      if (tree.shape().isLeaf(node) && wanted.contains(plain(tree.label(node)))) {
        marked.set(node);
        found.add(plain(tree.label(node)));
      }
    }
    for (String label : labels) {
      if (!found.contains(plain(label))) {
        List<String> all =
            IntStream.range(0, tree.shape().nodes())
                .mapToObj(tree::label)
                .filter(text -> !text.isEmpty())
                .toList();
        throw new PreparationException(
            option + ": no leaf is labelled '" + label + "'" + Spelling.suggestion(label, all));
      }
    }
    if (marked.cardinality() == tree.shape().leaves()) {
      throw new PreparationException(option + " would leave no leaves");
    }
    return marked;
  }

  /** Counts the marked leaves below each node. */
  static int[] countBelow(Shape shape, BitSet marked) {
    int[] parents = shape.parents();
    int[] counts = new int[shape.nodes()];
    for (int node = 0; node < shape.nodes(); node++) {
      counts[node] += marked.get(node) ? 1 : 0;
      if (parents[node] >= 0) {
        counts[parents[node]] += counts[node];
      }
    }
    return counts;
  }

  private static String plain(String label) {
    return label.replace(' ', '_');
  }
}
