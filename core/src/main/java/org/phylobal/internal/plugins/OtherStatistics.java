package org.phylobal.internal.plugins;

import java.util.Optional;
import java.util.stream.Stream;
import org.phylobal.internal.indices.Ids;

/** What to say of a statistic that treestats has, and that is none of our indices as it stands. */
final class OtherStatistics {
  private OtherStatistics() {}

  static Optional<String> hint(String name) {
    return Release.resource("other-statistics.txt")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(": ", 2))
        .filter(
            parts ->
                Stream.of(parts[0].split(" ", -1))
                    .map(Ids::loose)
                    .anyMatch(Ids.loose(name)::equals))
        .findFirst()
        .map(parts -> parts[1]);
  }
}
