package org.phylobal.app;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tree of objects, measured by the slowest and most literal reading of each definition. */
record Literal(List<Literal> children) {
  static final Literal LEAF = new Literal(List.of());

  static Literal random(int leaves, boolean binary, RandomGenerator random) {
    List<Literal> children = new ArrayList<>();
    for (int left = leaves; leaves > 1 && left > 0; ) {
      int size =
          binary && !children.isEmpty() ? left : 1 + random.nextInt(Math.min(left, leaves - 1));
      children.add(random(size, binary, random));
      left -= size;
    }
    return new Literal(children);
  }

  int degree() {
    return children.size();
  }

  int leaves() {
    return degree() == 0 ? 1 : children.stream().mapToInt(Literal::leaves).sum();
  }

  int height() {
    return children.stream().mapToInt(child -> child.height() + 1).max().orElse(0);
  }

  Stream<Literal> nodes() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Literal::nodes));
  }

  Stream<Literal> inner() {
    return nodes().filter(node -> node.degree() > 0);
  }

  double sum(ToDoubleFunction<Literal> term) {
    return inner().mapToDouble(term).sum();
  }

  double larger() {
    return children.stream().mapToInt(Literal::leaves).max().orElseThrow();
  }

  double smaller() {
    return leaves() - larger();
  }

  String shape() {
    return children.stream().map(Literal::shape).sorted().collect(Collectors.joining("", "(", ")"));
  }

  /** Each leaf as the turns that lead to it. */
  List<String> paths() {
    return degree() == 0
        ? List.of("")
        : IntStream.range(0, degree())
            .boxed()
            .flatMap(i -> children.get(i).paths().stream().map(path -> (char) ('A' + i) + path))
            .toList();
  }

  /** Every node as the turns that lead to it. */
  List<String> places() {
    return paths().stream()
        .flatMap(
            path -> IntStream.rangeClosed(0, path.length()).mapToObj(end -> path.substring(0, end)))
        .distinct()
        .toList();
  }

  double width(int depth) {
    return places().stream().filter(place -> place.length() == depth).count();
  }

  double overSets(int size, ToDoubleFunction<List<String>> score) {
    return subsets(paths(), size).mapToDouble(score).sum();
  }

  private static Stream<List<String>> subsets(List<String> all, int size) {
    return size == 0
        ? Stream.of(List.of())
        : IntStream.range(0, all.size())
            .boxed()
            .flatMap(
                i ->
                    subsets(all.subList(i + 1, all.size()), size - 1)
                        .map(rest -> Stream.concat(Stream.of(all.get(i)), rest.stream()).toList()));
  }

  /** The depth of the last common ancestor. */
  static int shared(List<String> paths) {
    int depth = 0;
    while (true) {
      int next = depth;
      if (paths.stream()
          .anyMatch(
              path -> path.length() == next || path.charAt(next) != paths.get(0).charAt(next))) {
        return depth;
      }
      depth++;
    }
  }

  static Literal induced(List<String> paths) {
    int depth = shared(paths);
    return paths.size() == 1
        ? LEAF
        : new Literal(
            paths.stream()
                .collect(Collectors.groupingBy(path -> path.charAt(depth)))
                .values()
                .stream()
                .map(Literal::induced)
                .toList());
  }

  @Override
  public String toString() {
    return degree() == 0
        ? "x"
        : children.stream().map(Literal::toString).collect(Collectors.joining(",", "(", ")"));
  }
}
