package org.phylobal.app.clients;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Failure;
import org.phylobal.host.GivenTrees;

/**
 * The trees of one call. Files go by their paths, and each run of trees between them by a name that
 * no file has.
 */
final class TreeArguments {
  private final Map<String, GivenTrees> given = new HashMap<>();
  private final Set<Object> paths = new HashSet<>();

  TreeArguments(Map<String, Object> arguments) {
    for (Object argument : arguments.values()) {
      for (Object item : Json.items(argument)) {
        if (item instanceof Map<?, ?> tree && tree.get("path") instanceof String path) {
          paths.add(path);
        }
      }
    }
  }

  Map<String, GivenTrees> given() {
    return given;
  }

  /** Returns the names that stand for an argument's trees. */
  List<String> names(ClientArgument parameter, Object argument) {
    List<String> names = new ArrayList<>();
    GivenTrees run = null;
    for (Object item : Json.items(argument)) {
      Map<?, ?> tree = (Map<?, ?>) item;
      if (tree.get("path") instanceof String path) {
        names.add(path);
        run = null;
        continue;
      }
      if (run == null) {
        run = GivenTrees.list();
        String name = "`" + parameter.name() + "`";
        for (int i = 2; paths.contains(name) || given.containsKey(name); i++) {
          name = "`" + parameter.name() + "` " + i;
        }
        given.put(name, run);
        names.add(name);
      }
      add(run, tree);
    }
    Failure.unless(!names.isEmpty(), "`" + parameter.name() + "` holds no tree");
    Failure.unless(
        names.size() == 1 || parameter.spec().isMultiValue(),
        "`" + parameter.name() + "` takes one file, or trees that are in no file");
    return names;
  }

  private static void add(GivenTrees run, Map<?, ?> tree) {
    String name = tree.get("name") instanceof String text ? text : "";
    if (tree.get("text") instanceof String text) {
      run.addText(name, text);
      return;
    }
    run.addNodes(
        name,
        tree.get("rooted") instanceof Boolean rooted ? rooted : null,
        numbers(tree.get("parents")).mapToInt(Number::intValue).toArray(),
        Json.items(tree.get("labels")).stream()
            .map(label -> label instanceof String text ? text : "")
            .toList(),
        numbers(tree.get("lengths")).mapToDouble(Number::doubleValue).toArray(),
        numbers(tree.get("supports")).mapToDouble(Number::doubleValue).toArray());
  }

  private static Stream<Number> numbers(@Nullable Object list) {
    return Json.items(list).stream().map(Number.class::cast);
  }
}
