package org.phylobal.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.pf4j.processor.ExtensionStorage;

/** What a jar says of itself, read before PF4J is given it. */
record JarContents(
    String id, String version, String requires, List<String> dependencies, Set<String> extensions) {
  static final String INDEX = "META-INF/extensions.idx";

  static JarContents of(Path path) throws Unloadable {
    if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
      throw new Unloadable("it is not a jar", "take the plugin's jar out of it");
    }
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String id = value(main, "Plugin-Id");
      if (id.isEmpty()) {
        throw new Unloadable(
            "it is no plugin, as its manifest has no Plugin-Id",
            "remove it, or build it as the guide to plugins shows");
      }
      if (value(main, "Plugin-Version").isEmpty()) {
        throw new Unloadable("its manifest has no Plugin-Version", "add one, such as 1.0.0");
      }
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (isApi(entry.getName())) {
          throw new Unloadable(
              "it bundles the API class " + entry.getName(),
              "rebuild it with phylobal-core and pf4j in the provided scope");
        }
      }
      return new JarContents(
          id,
          value(main, "Plugin-Version"),
          value(main, "Plugin-Requires"),
          dependencies(value(main, "Plugin-Dependencies")),
          extensions(jar));
    } catch (IOException | IllegalArgumentException e) {
      throw new Unloadable(
          "it is corrupt or unreadable (" + e.getMessage() + ")", "copy or build it again");
    }
  }

  private static boolean isApi(String entry) {
    return entry.endsWith(".class")
        && (entry.startsWith("org/phylobal/spi/") || entry.startsWith("org/pf4j/"));
  }

  private static String value(Attributes attributes, String name) {
    return Objects.requireNonNullElse(attributes.getValue(name), "").strip();
  }

  /** Returns the ids of the plugins that are not optional, from a list such as "a@>=1.0, b?". */
  private static List<String> dependencies(String list) {
    List<String> ids = new ArrayList<>();
    for (String entry : list.split(",", -1)) {
      String id = entry.split("@", -1)[0].strip();
      if (!id.isEmpty() && !id.endsWith("?")) {
        ids.add(id);
      }
    }
    return ids;
  }

  private static Set<String> extensions(JarFile jar) throws IOException, Unloadable {
    Set<String> names = new TreeSet<>();
    JarEntry index = jar.getJarEntry(INDEX);
    if (index != null) {
      ExtensionStorage.read(new InputStreamReader(jar.getInputStream(index), UTF_8), names);
    }
    if (names.isEmpty()) {
      throw new Unloadable(
          "it has no extension index, or an empty one (" + INDEX + ")",
          "mark each class with @Extension, and name PF4J's annotation processor in the build or"
              + " pass -proc:full");
    }
    return names;
  }
}
