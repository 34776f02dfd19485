package org.phylobal.host;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.analysis.pipeline.InMemoryTrees;
import org.phylobal.internal.analysis.pipeline.TreeSource;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.read.NodeList;

/** Trees that come from no file: a stream, or a list that another program holds. */
public final class GivenTrees {
  private final @Nullable TreeSource stream;
  private final List<InMemoryTrees.Item> items = new ArrayList<>();

  private GivenTrees(@Nullable TreeSource stream) {
    this.stream = stream;
  }

  /** Returns the trees of a stream, which is read once. */
  public static GivenTrees stream(String name, InputStream in) {
    return new GivenTrees(TreeSource.stream(name, in));
  }

  /** Returns an empty list. */
  public static GivenTrees list() {
    return new GivenTrees(null);
  }

  /** Adds the trees of some text, in any format. */
  public void addText(String name, String text) {
    items.add(new InMemoryTrees.Item(name, TreeSource.text(text)::open));
  }

  /**
   * Adds a tree by its nodes, of which the first is the root and has the parent -1. Lengths and
   * supports may be NaN or left off.
   *
   * @param rooted null where nothing is said of the root
   */
  public void addNodes(
      String name,
      @Nullable Boolean rooted,
      int[] parents,
      List<String> labels,
      double[] lengths,
      double[] supports) {
    NodeList nodes = new NodeList(parents, labels, lengths, supports);
    Rootedness rootedness = Rootedness.of(rooted);
    items.add(
        new InMemoryTrees.Item(
            name,
            () -> {
              Iterator<NodeList> once = List.of(nodes).iterator();
              return detail -> once.hasNext() ? once.next().toTree(rootedness, detail) : null;
            }));
  }

  TreeSource source() {
    return stream == null ? new InMemoryTrees(items) : stream;
  }
}
