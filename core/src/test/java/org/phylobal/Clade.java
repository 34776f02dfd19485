package org.phylobal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phylobal.spi.Shape;

/** A small rooted shape as nested lists, equal to another whatever the order of its children. */
public record Clade(List<Clade> children, int leaves, String text) {
  public static final Clade LEAF = new Clade(List.of(), 1, "x");

  /** Joins some clades at a new node. One alone stays as it is. */
  public static Clade join(List<Clade> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Clade> sorted =
        parts.stream()
            .sorted(Comparator.comparingInt(Clade::leaves).thenComparing(Clade::text))
            .toList();
    return new Clade(
        sorted,
        sorted.stream().mapToInt(Clade::leaves).sum(),
        sorted.stream().map(Clade::text).collect(Collectors.joining(",", "(", ")")));
  }

  public static Clade of(Shape shape) {
    return of(shape, shape.root());
  }

  private static Clade of(Shape shape, int node) {
    return shape.isLeaf(node)
        ? LEAF
        : join(IntStream.of(shape.children(node)).mapToObj(child -> of(shape, child)).toList());
  }

  /** Lists every shape, polytomies included, by adding a leaf to each smaller one in every way. */
  public static Set<Clade> all(int leaves) {
    Set<Clade> all = new LinkedHashSet<>();
    if (leaves == 1) {
      all.add(LEAF);
    } else {
      all(leaves - 1).forEach(smaller -> all.addAll(smaller.grown()));
    }
    return all;
  }

  private List<Clade> grown() {
    List<Clade> grown = new ArrayList<>(List.of(join(List.of(this, LEAF))));
    if (leaves > 1) {
      grown.add(join(Stream.concat(children.stream(), Stream.of(LEAF)).toList()));
    }
    for (int i = 0; i < children.size(); i++) {
      for (Clade larger : children.get(i).grown()) {
        List<Clade> changed = new ArrayList<>(children);
        changed.set(i, larger);
        grown.add(join(changed));
      }
    }
    return grown;
  }

  /** Returns the internal nodes. */
  public Stream<Clade> splits() {
    return leaves == 1
        ? Stream.empty()
        : Stream.concat(Stream.of(this), children.stream().flatMap(Clade::splits));
  }

  public int smallerSide() {
    return leaves - children.get(children.size() - 1).leaves;
  }

  /** Returns the sum of a toll over a binary shape. */
  public long sum(LongBinaryOperator toll) {
    return splits()
        .mapToLong(node -> toll.applyAsLong(node.leaves - node.smallerSide(), node.smallerSide()))
        .sum();
  }

  /** Returns the shapes that come of putting the root on each edge in turn. */
  public Set<Clade> rootings() {
    Set<Clade> rootings = new LinkedHashSet<>();
    addRootings(List.of(), rootings);
    return rootings;
  }

  private void addRootings(List<Clade> above, Set<Clade> rootings) {
    for (Clade child : children) {
      List<Clade> others = new ArrayList<>(children);
      others.remove(child);
      others.addAll(above);
      rootings.add(join(List.of(child, join(others))));
      child.addRootings(List.of(join(others)), rootings);
    }
  }

  /** Returns a rooting that parts the leaves most evenly. All such have the same sum of tolls. */
  public Clade centred() {
    return Collections.max(rootings(), Comparator.comparingInt(Clade::smallerSide));
  }

  public Shape shape() {
    return shuffled(new Random(0));
  }

  /** Returns the shape with each node's children in a random order. */
  public Shape shuffled(Random random) {
    return Shape.of(postOrder(random).stream().mapToInt(size -> size).toArray());
  }

  private List<Integer> postOrder(Random random) {
    List<Clade> order = new ArrayList<>(children);
    Collections.shuffle(order, random);
    List<Integer> sizes = new ArrayList<>();
    order.forEach(child -> sizes.addAll(child.postOrder(random)));
    sizes.add(leaves);
    return sizes;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Clade that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
