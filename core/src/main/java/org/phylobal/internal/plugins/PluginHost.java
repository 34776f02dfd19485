package org.phylobal.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pf4j.processor.ExtensionStorage;
import org.phylobal.api.PhylobalException;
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

  private static final String LOG_REPORTS = "slf4j.internal.verbosity";

  private final BiConsumer<ClassLoader, Path> beforeStart;
  private final Catalogue catalogue = new Catalogue();
  private final List<String> warnings = new ArrayList<>();
  private final Map<String, PluginJar> loaded = new HashMap<>();
  private @Nullable JarLoader loader;

  /** Takes whom to tell of each jar's class loader, before any of its code runs. */
  public PluginHost(BiConsumer<ClassLoader, Path> beforeStart) {
    this.beforeStart = beforeStart;
  }

  public Catalogue catalogue() {
    return catalogue;
  }

  /** Returns what was skipped, and why. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    for (PluginJar jar : catalogue.jars()) {
      jar.problems()
          .forEach(
              problem ->
                  all.add(
                      "skipped "
                          + (jar.addsNothing() ? "" : "part of ")
                          + jar.path()
                          + ": "
                          + problem));
    }
    return all;
  }

  /** Loads some folders. Where two plugins clash, the earlier wins. */
  public PluginHost load(List<Folder> folders) {
    Map<Path, PluginJar> jars = new LinkedHashMap<>();
    for (Folder folder : folders) {
      for (Path file : files(folder)) {
        jars.putIfAbsent(realPath(file), new PluginJar(file, folder));
      }
    }
    loadAll(jars.values());
    return this;
  }

  /**
   * Installs the indices and models that a class path lists, as a build's dependencies put there.
   */
  public PluginHost load(ClassLoader classes) {
    PluginJar jar = new PluginJar(Path.of("class path"), new Folder(Folder.BUNDLED, Path.of("")));
    catalogue.jars().add(jar);
    Set<String> names = new TreeSet<>();
    for (URL index : classes.resources(JarContents.INDEX).toList()) {
      try {
        ExtensionStorage.read(new InputStreamReader(index.openStream(), UTF_8), names);
      } catch (IOException e) {
        jar.note(new Unloadable(index + " cannot be read", "build it again"));
      }
    }
    names.stream()
        .filter(name -> isOurs(classes, name))
        .forEach(name -> install(jar, classes, name));
    return this;
  }

  /** The program may use PF4J for extensions of its own. */
  private static boolean isOurs(ClassLoader classes, String className) {
    try {
      Class<?> type = classes.loadClass(className);
      return Index.class.isAssignableFrom(type) || NullModel.class.isAssignableFrom(type);
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  /**
   * Loads one jar, with no other but the bundled ones, which its closed forms may name. It is the
   * catalogue's last.
   */
  public PluginJar loadOne(Path file, Folder others) {
    String id = idOf(file);
    List<PluginJar> jars = new ArrayList<>();
    for (Path bundled : files(others)) {
      if (!idOf(bundled).equals(id)) {
        jars.add(new PluginJar(bundled, others));
      } else if (!realPath(bundled).equals(realPath(file))) {
        warnings.add(
            file + " has the Plugin-Id of " + bundled + ", and is skipped while that is installed");
      }
    }
    PluginJar checked = new PluginJar(file, new Folder("checked", file));
    jars.add(checked);
    loadAll(jars);
    return checked;
  }

  /** Unless told otherwise as it starts, PF4J's logger prints that nothing listens to it. */
  private JarLoader loader() {
    if (loader == null) {
      boolean unset = System.getProperties().putIfAbsent(LOG_REPORTS, "ERROR") == null;
      loader = new JarLoader();
      if (unset) {
        System.clearProperty(LOG_REPORTS);
      }
    }
    return loader;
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

  private List<Path> files(Folder folder) {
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
      if (folder.origin().equals(Folder.ASKED)) {
        throw new PhylobalException(problem, null);
      }
      if (place.exists() || !folder.origin().equals(Folder.USER)) {
        warnings.add(problem);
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

    Map<PluginJar, JarContents> waiting = new LinkedHashMap<>();
    for (PluginJar jar : jars) {
      catalogue.jars().add(jar);
      try {
        JarContents contents = JarContents.of(jar.path());
        jar.identify(contents.id(), contents.version());
        waiting.put(jar, contents);
      } catch (Unloadable e) {
        jar.note(e);
      }
    }
    for (boolean progress = true; progress; ) {
      progress =
          waiting.entrySet().removeIf(entry -> loadIfReady(entry.getKey(), entry.getValue()));
    }
    waiting.forEach(
        (jar, contents) ->
            jar.note(
                new Unloadable(
                    "it has a missing dependency, the plugin "
                        + contents.dependencies().stream()
                            .filter(id -> !loaded.containsKey(id))
                            .collect(Collectors.joining(" and ")),
                    "install that too")));
  }

  private boolean loadIfReady(PluginJar jar, JarContents contents) {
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
      ClassLoader classes =
          loader().load(jar.path(), contents, watched -> beforeStart.accept(watched, jar.path()));
      for (String className : contents.extensions()) {
        install(jar, classes, className);
      }
      loaded.put(contents.id(), jar);
    } catch (Unloadable e) {
      jar.note(e);
    }
    return true;
  }

  private void install(PluginJar jar, ClassLoader classes, String className) {
    try {
      Object extension = instantiate(classes, className);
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
      jar.note(e);
    } catch (Unloadable | UndefinedException e) {
      jar.note(e);
    }
  }

  private static Object instantiate(ClassLoader classes, String className) throws Unloadable {
    try {
      return classes.loadClass(className).getConstructor().newInstance();
    } catch (Exception | Error e) {
      throw Unloadable.of(className, e);
    }
  }

  @Override
  public synchronized void close() {
    if (loader != null) {
      loader.close();
      loader = null;
    }
  }
}
