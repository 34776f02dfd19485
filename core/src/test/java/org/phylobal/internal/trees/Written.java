package org.phylobal.internal.trees;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phylobal.Clade;
import org.phylobal.internal.trees.read.TreeReader;
import org.phylobal.spi.Shape;

/** Trees with labels and lengths, read from text and written back plainly. */
public final class Written {
  private Written() {}

  public static Tree read(String text) {
    return readAll(text).get(0);
  }

  public static List<Tree> readAll(String text) {
    List<Tree> trees = new ArrayList<>();
    try (TreeReader reader = new TreeReader(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      for (Tree tree = reader.next(ReadDetail.FULL);
          tree != null;
          tree = reader.next(ReadDetail.FULL)) {
        trees.add(tree);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return trees;
  }

  /**
   * Returns each tree of some text as the labels of its leaves in brackets, in the order written.
   */
  public static List<String> outlines(String text) {
    return readAll(text).stream().map(Written::outline).toList();
  }

  public static String outline(Tree tree) {
    return outline(tree, tree.shape().root());
  }

  private static String outline(Tree tree, int node) {
    return tree.shape().isLeaf(node)
        ? tree.label(node)
        : IntStream.of(tree.shape().children(node))
            .mapToObj(child -> outline(tree, child))
            .collect(Collectors.joining(",", "(", ")"));
  }

  /**
   * Writes a shape as a rooted tree with leaves a, b, c and so on, whole lengths from 1 to 4, and
   * supports.
   */
  public static String decorated(Clade clade, Random random) {
    Shape shape = clade.shuffled(random);
    String[] texts = new String[shape.nodes()];
    char label = 'a';
    for (int node = 0; node < texts.length; node++) {
      texts[node] =
          shape.isLeaf(node)
              ? String.valueOf(label++)
              : IntStream.of(shape.children(node))
                  .mapToObj(
                      child ->
                          texts[child]
                              + (shape.isLeaf(child) ? "" : "" + random.nextInt(2, 100))
                              + ":"
                              + random.nextInt(1, 5))
                  .collect(Collectors.joining(",", "(", ")"));
    }
    return "[&R]" + texts[shape.root()] + ";";
  }

  /** Returns one such tree for every shape of 3 to 7 leaves. */
  public static List<String> smallTrees() {
    Random random = new Random(7);
    return IntStream.rangeClosed(3, 7)
        .boxed()
        .flatMap(n -> Clade.all(n).stream())
        .map(clade -> decorated(clade, random))
        .toList();
  }

  public static Set<String> leaves(Tree tree) {
    return leaves(tree, tree.shape().root());
  }

  /** Returns the labels of the leaves below a node. */
  public static Set<String> leaves(Tree tree, int node) {
    return IntStream.rangeClosed(node - tree.shape().nodesBelow(node) + 1, node)
        .filter(tree.shape()::isLeaf)
        .mapToObj(tree::label)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Returns each node by the leaves below it. */
  public static Map<Set<String>, Integer> clades(Tree tree) {
    return IntStream.range(0, tree.shape().nodes())
        .boxed()
        .collect(Collectors.toMap(node -> leaves(tree, node), node -> node));
  }

  /** Returns the two sides of every edge, which is all that an unrooted tree says. */
  public static Set<Set<String>> sides(Tree tree) {
    Set<Set<String>> sides = new HashSet<>();
    for (int node = 0; node < tree.shape().root(); node++) {
      sides.add(leaves(tree, node));
      sides.add(without(leaves(tree), leaves(tree, node)));
    }
    return sides;
  }

  public static Set<String> without(Set<String> all, Set<String> some) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(some);
    return rest;
  }

  /**
   * Returns, for each pair of some leaves, the length of the edges that have just one of the two
   * below.
   */
  public static Map<String, Double> distances(Tree tree, Set<String> among) {
    Map<String, Double> distances = new TreeMap<>();
    for (int node = 0; node < tree.shape().root(); node++) {
      Set<String> outside = without(among, leaves(tree, node));
      for (String one : without(among, outside)) {
        for (String other : outside) {
          distances.merge(
              one.compareTo(other) < 0 ? one + other : other + one, tree.length(node), Double::sum);
        }
      }
    }
    return distances;
  }
}
