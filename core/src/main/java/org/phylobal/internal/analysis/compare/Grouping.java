package org.phylobal.internal.analysis.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Origin;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.trees.read.KeyTable;

/**
 * Says which group each tree is in: its source's, or the one that a table gives its name or its
 * file's.
 */
final class Grouping {
  private final @Nullable KeyTable table;
  private final Map<String, List<KeyTable.Row>> rows = new HashMap<>();
  private final Set<KeyTable.Row> matched = new HashSet<>();
  private final List<String> unlisted = new ArrayList<>();

  Grouping(@Nullable KeyTable table) {
    this.table = table;
    if (table != null) {
      table
          .rows()
          .forEach(
              row -> rows.computeIfAbsent(plain(row.key()), key -> new ArrayList<>()).add(row));
      rows.remove("");
    }
  }

  private static String plain(String name) {
    return name.replace(' ', '_');
  }

  boolean hasTable() {
    return table != null;
  }

  /** Returns the group of a source, where there is no table. */
  static String ofSource(String file, String key) {
    return key.isEmpty() ? file : key;
  }

  /**
   * Returns a tree's group, unless the table lacks it. A file may be named with or without its
   * folder and its endings.
   */
  Optional<String> of(Origin tree) {
    if (table == null) {
      return Optional.of(ofSource(tree.file(), tree.source()));
    }
    List<String> names = new ArrayList<>(List.of(tree.name(), tree.source(), tree.file()));

    String bare = tree.file().replaceFirst("(?s).*[/\\\\]", "");
    for (String path : List.of(tree.file().replaceFirst("^\\./", ""), bare)) {
      int start = path.length() - bare.length();
      for (int end = path.length(); end > start; end = path.lastIndexOf('.', end - 1)) {
        names.add(path.substring(0, end));
      }
    }

    List<KeyTable.Row> found =
        names.stream()
            .map(name -> rows.getOrDefault(plain(name), List.of()))
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (found.isEmpty()) {
      unlisted.add(tree.name().isEmpty() ? tree.file() + " tree " + tree.number() : tree.name());
      return Optional.empty();
    }
    for (KeyTable.Row row : found) {
      if (!row.value().equals(found.get(0).value())) {
        throw table.error(
            row, "'" + row.key() + "' has another group in row " + found.get(0).number());
      }
    }
    matched.addAll(found);
    return Optional.of(table.group(found.get(0)));
  }

  /** Returns the table's groups in its order, with those that no tree is in. */
  List<String> listed() {
    return table == null
        ? List.of()
        : table.rows().stream()
            .filter(
                row -> matched.contains(row) || !table.saved() || !row.equals(table.rows().get(0)))
            .map(KeyTable.Row::value)
            .filter(group -> !group.isEmpty())
            .distinct()
            .toList();
  }

  /**
   * Refuses a table that matched nothing, and otherwise names the keys and the trees that did not.
   */
  List<String> warnings() {
    if (table == null) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    table.unmatched(matched::contains, "the name of a tree or of a file").ifPresent(warnings::add);
    if (!unlisted.isEmpty()) {
      warnings.add(
          table.name()
              + " lacks "
              + Phrases.counted(unlisted.size(), "tree")
              + ", left out: "
              + Phrases.some(unlisted));
    }
    return warnings;
  }
}
