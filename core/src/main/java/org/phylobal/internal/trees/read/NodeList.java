package org.phylobal.internal.trees.read;

import java.util.List;
import org.phylobal.internal.trees.NodeNotes;
import org.phylobal.internal.trees.NodeTable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Support;
import org.phylobal.internal.trees.Tree;

/**
 * A tree as another program holds it: a list of nodes with the root first, and sisters in their
 * order.
 */
public final class NodeList {
  private final int[] parents;
  private final List<String> labels;
  private final double[] lengths;
  private final double[] supports;

  /**
   * Takes each node's parent and label, and its length and support, which may be NaN or left off.
   */
  public NodeList(int[] parents, List<String> labels, double[] lengths, double[] supports) {
    this.parents = parents;
    this.labels = labels;
    this.lengths = lengths;
    this.supports = supports;
  }

  public Tree toTree(Rootedness rootedness, ReadDetail detail) throws TreeFileException {
    requireTree();
    NodeTable table = new NodeTable();
    for (int node = 0; node < parents.length; node++) {
      table.add(parents[node]);
      table.setTag(
          node,
          NodeNotes.of(labels.get(node))
              .withSupport(Support.of(node < supports.length ? supports[node] : Double.NaN)));
      table.setLength(node, node < lengths.length ? lengths[node] : Double.NaN);
    }
    return table.toTree(0, "", rootedness, detail);
  }

  private void requireTree() throws TreeFileException {
    if (parents.length == 0 || parents[0] != NodeTable.NONE || labels.size() != parents.length) {
      throw new TreeFileException("this is no tree: it has no root");
    }
    // Each node is marked by the first climb that passes it, so a climb that meets its own mark has
    // looped.
    int[] climb = new int[parents.length];
    climb[0] = -1;
    for (int start = 1; start < parents.length; start++) {
      int node = start;
      while (node >= 0 && node < parents.length && climb[node] == 0) {
        climb[node] = start;
        node = parents[node];
      }
      if (node < 0 || node >= parents.length || climb[node] == start) {
        throw new TreeFileException(
            "this is no tree: some of its nodes do not descend from the root");
      }
    }
  }
}
