package org.phylobal.app.clients;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.phylobal.app.runtime.Installation;
import org.phylobal.host.Host;

/**
 * Notices when the plugins on disk are no longer those that are loaded, as after an author's edit.
 */
final class PluginFolders {
  private final List<Path> usual;
  private List<String> seen = List.of();

  PluginFolders(Installation installation) {
    usual = Host.foldersOf(installation.environment());
  }

  /** Returns whether the usual folders and some others differ from when this was last asked. */
  boolean haveChanged(List<Path> asked) {
    List<String> before = seen;
    seen =
        Stream.concat(usual.stream(), asked.stream())
            .map(Path::toFile)
            .flatMap(
                folder ->
                    Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[] {folder})))
            .filter(file -> file.getName().matches("(?i).*\\.(jar|index)"))
            .map(file -> file + " " + file.lastModified() + " " + file.length())
            .sorted()
            .toList();
    return !seen.equals(before);
  }
}
