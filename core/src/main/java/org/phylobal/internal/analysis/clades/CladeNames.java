package org.phylobal.internal.analysis.clades;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phylobal.internal.trees.Tree;

/** Names clades by leaves that span them, in the form in which clades are chosen. */
final class CladeNames {
  private final Tree tree;
  private final Map<String, Integer> uses = new HashMap<>();

  CladeNames(Tree tree) {
    this.tree = tree;
    IntStream.range(0, tree.shape().nodes())
        .filter(tree.shape()::isLeaf)
        .forEach(leaf -> uses.merge(tree.label(leaf).replace(' ', '_'), 1, Integer::sum));
  }

  /**
   * Names one clade, or several sisters by a leaf of the first and one of the last. It is empty if
   * they have no labels.
   */
  String of(int... clades) {
    int[] ends =
        clades.length == 1 && !tree.shape().isLeaf(clades[0])
            ? tree.shape().children(clades[0])
            : clades;
    List<String> names =
        IntStream.of(ends[0], ends[ends.length - 1]).distinct().mapToObj(this::leafOf).toList();
    return names.contains("") ? "" : String.join(",", names);
  }

  /** Prefers a label that no other leaf has. */
  private String leafOf(int clade) {
    String any = "";
    for (int node = clade - tree.shape().nodesBelow(clade) + 1; node <= clade; node++) {
      String label = tree.shape().isLeaf(node) ? tree.label(node) : "";
      any = any.isEmpty() ? label : any;
      if (!label.isEmpty()
          && !label.endsWith("\\")
          && uses.getOrDefault(label.replace(' ', '_'), 0) == 1) {
        return label.replace(",", "\\,");
      }
    }
    return any.replace(",", "\\,");
  }
}
