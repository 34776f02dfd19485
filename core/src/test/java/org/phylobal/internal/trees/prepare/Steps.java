package org.phylobal.internal.trees.prepare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.Written;

/** Prepares a tree given as text, and keeps the warnings. */
final class Steps {
  final List<String> warnings = new ArrayList<>();

  Tree apply(String text, Consumer<PrepareOptions> choice) throws PreparationException {
    warnings.clear();
    return new Preparer(new PrepareOptions().with(choice), file -> List.of(file.split("\\+")))
        .apply(Written.read(text), warning -> warnings.add(OptionNames.JAVA.render(warning)));
  }

  /** Returns every set of a tree's leaves, but for none and all. */
  static List<Set<String>> subsets(Tree tree) {
    List<String> leaves = List.copyOf(Written.leaves(tree));
    return IntStream.range(1, (1 << leaves.size()) - 1)
        .mapToObj(
            bits ->
                IntStream.range(0, leaves.size())
                    .filter(leaf -> (bits >> leaf & 1) == 1)
                    .mapToObj(leaves::get)
                    .collect(Collectors.toSet()))
        .toList();
  }

  /** Returns the trees that are small enough to try with every subset. */
  static List<String> smallestTrees() {
    return Written.smallTrees().stream().filter(text -> !text.contains("g")).toList();
  }
}
