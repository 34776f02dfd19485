package org.phylobal.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Where phylobal is installed, and the environment that it runs in. */
public record Installation(Path home, Map<String, String> environment) {
  /** A place to look for plugins, and why it is looked in. */
  public record Folder(String origin, Path path) {
    public boolean isBundled() {
      return origin.equals("bundled");
    }
  }

  /** Returns the installation whose lib folder holds this class. */
  public static Installation ofProcess() {
    try {
      return new Installation(
          Path.of(Installation.class.getProtectionDomain().getCodeSource().getLocation().toURI())
              .resolve("../..")
              .normalize(),
          System.getenv());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns this release's number. */
  public static String version() {
    return resource(Installation.class, "version.txt").strip();
  }

  /** Returns the text of a resource beside a class. */
  public static String resource(Class<?> owner, String name) {
    try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the folder of the bundled plugins. */
  public Folder bundled() {
    return new Folder("bundled", home.resolve("plugins"));
  }

  /** Returns the folders to search, in order: where two plugins clash, the earlier wins. */
  public List<Folder> pluginFolders(List<Path> asked) {
    List<Folder> folders = new ArrayList<>(List.of(bundled()));
    Path user = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    if (user.isAbsolute()) {
      folders.add(new Folder("user", user.resolve(".phylobal").resolve("plugins")));
    }
    for (String entry :
        environment.getOrDefault("PHYLOBAL_PLUGINS", "").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty()) {
        folders.add(new Folder("PHYLOBAL_PLUGINS", Path.of(entry)));
      }
    }
    asked.forEach(path -> folders.add(new Folder("--plugins", path)));
    return folders;
  }
}
