package org.phylobal.app.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Inject;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Messages;
import org.phylobal.internal.check.IndexContract;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.spi.Index;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.UndefinedException;

/**
 * Finds and loads plugins. Whatever is wrong with one is recorded on its jar, and the others load.
 */
public final class PluginHost implements AutoCloseable {

  private final Installation installation;
  private final Messages messages;
  private final StrayOutput stray;
  private final JarLoader loader;
  private final Catalogue catalogue = new Catalogue();
  private final PrintStream systemOut = System.out;

  @Inject
  PluginHost(Installation installation, Messages messages) {
    this.installation = installation;
    this.messages = messages;
    this.stray = new StrayOutput(messages);
    this.loader = new JarLoader(installation.bundled().path());
  }

  /** Loads every plugin folder, and names on standard error what was skipped. */
  public Catalogue load(List<Path> asked) {
    Map<Path, PluginJar> jars = new LinkedHashMap<>();
    for (Installation.Folder folder : installation.pluginFolders(asked)) {
      for (Path file : files(folder)) {
        jars.putIfAbsent(realPath(file), new PluginJar(file, folder));
      }
    }
    loadAll(jars.values());
    for (PluginJar jar : catalogue.jars()) {
      for (String problem : jar.problems()) {
        messages.warn(
            "skipped " + (jar.addsNothing() ? "" : "part of ") + jar.path() + ": " + problem);
      }
    }
    return catalogue;
  }

  /**
   * Loads one jar, with no other but the bundled ones, which its closed forms may name. It is the
   * catalogue's last.
   */
  public Catalogue loadOne(Path file) {
    String id = idOf(file);
    List<PluginJar> jars = new ArrayList<>();
    for (Path bundled : files(installation.bundled())) {
      if (!idOf(bundled).equals(id)) {
        jars.add(new PluginJar(bundled, installation.bundled()));
      } else if (!realPath(bundled).equals(realPath(file))) {
        messages.warn(
            file + " has the Plugin-Id of " + bundled + ", and is skipped while that is installed");
      }
    }
    jars.add(new PluginJar(file, new Installation.Folder("checked", file)));
    loadAll(jars);
    return catalogue;
  }

  private static String idOf(Path file) {
    try {
      return JarContents.of(file).id();
    } catch (Unloadable e) {
      return "";
    }
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file;
    }
  }

  private List<Path> files(Installation.Folder folder) {
    File place = folder.path().toFile();
    String[] names = place.list();
    if (names == null) {
      if (place.isFile()) {
        return List.of(folder.path());
      }
      String problem =
          "the plugin folder "
              + folder.path()
              + " of "
              + folder.origin()
              + (place.exists() ? " cannot be read" : " does not exist");
      if (folder.origin().equals("--plugins")) {
        throw Failure.fault(problem);
      }
      if (place.exists() || !folder.origin().equals("user")) {
        messages.warn(problem);
      }
      return List.of();
    }
    Arrays.sort(names);
    List<Path> files = new ArrayList<>();
    for (String name : names) {
      String lower = name.toLowerCase(Locale.ROOT);
      if (!name.startsWith(".") && (lower.endsWith(".jar") || lower.endsWith(".zip"))) {
        files.add(folder.path().resolve(name));
      }
    }
    return files;
  }

  /** Loads jars in order, but each after those that it depends on. */
  private void loadAll(Collection<PluginJar> jars) {
    System.setOut(new PrintStream(stray, true, UTF_8));
    Map<PluginJar, JarContents> waiting = new LinkedHashMap<>();
    for (PluginJar jar : jars) {
      catalogue.jars().add(jar);
      try {
        JarContents contents = JarContents.of(jar.path());
        jar.identify(contents.id(), contents.version());
        waiting.put(jar, contents);
      } catch (Unloadable e) {
        note(jar, e);
      }
    }
    Map<String, PluginJar> loaded = new HashMap<>();
    for (boolean progress = true; progress; ) {
      progress =
          waiting
              .entrySet()
              .removeIf(entry -> loadIfReady(entry.getKey(), entry.getValue(), loaded));
    }
    waiting.forEach(
        (jar, contents) ->
            note(
                jar,
                new Unloadable(
                    "it has a missing dependency, the plugin "
                        + contents.dependencies().stream()
                            .filter(id -> !loaded.containsKey(id))
                            .collect(Collectors.joining(" and ")),
                    "install that too")));
  }

  private boolean loadIfReady(PluginJar jar, JarContents contents, Map<String, PluginJar> loaded) {
    if (!loaded.keySet().containsAll(contents.dependencies())) {
      return false;
    }
    try {
      PluginJar earlier = loaded.get(contents.id());
      if (earlier != null) {
        throw new Unloadable(
            "its plugin id '" + contents.id() + "' is already that of " + earlier.path(),
            "remove one of the two, or change its Plugin-Id");
      }
      ClassLoader classes = loader.load(jar.path(), contents, watched -> stray.watch(watched, jar));
      for (String className : contents.extensions()) {
        install(jar, classes, className);
      }
      loaded.put(contents.id(), jar);
    } catch (Unloadable e) {
      note(jar, e);
    }
    return true;
  }

  private void install(PluginJar jar, ClassLoader classes, String className) {
    try {
      Object extension = loader.instantiate(classes, className);
      if (extension instanceof Index index) {
        Measure measure = new Measure(index);
        if (jar.isOutside()) {
          IndexContract.requireSound(measure);
        }
        catalogue.add(jar, measure);
      } else if (extension instanceof NullModel model) {
        catalogue.add(jar, new Model(model));
      } else {
        throw new Unloadable(
            className + " is neither an index nor a null model",
            "its author should implement one of the interfaces in org.phylobal.spi");
      }
    } catch (PluginFault e) {
      jar.lostIds().add(e.id());
      note(jar, e);
    } catch (Unloadable | UndefinedException e) {
      note(jar, e);
    }
  }

  private void note(PluginJar jar, Exception problem) {
    jar.problems().add(String.valueOf(problem.getMessage()));
    messages.trace(problem);
  }

  @Override
  public void close() {
    System.setOut(systemOut);
  }
}
