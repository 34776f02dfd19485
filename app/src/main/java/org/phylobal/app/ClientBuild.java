package org.phylobal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phylobal.app.clients.Language;
import org.phylobal.app.clients.Wrappers;
import org.phylobal.app.runtime.Installation;

/** The entry point with which the R and Python packages are built. */
public final class ClientBuild {
  private ClientBuild() {}

  /**
   * Builds one package.
   *
   * @param args a language, its folder of templates, the file of functions to write, and the folder
   *     to fill with what the worker runs from
   */
  public static void main(String[] args) throws IOException {
    Main.tuneLibraries();
    Installation installation = Installation.ofProcess();
    Path templates = Path.of(args[1]);
    String examples = Files.readString(templates.resolve("examples.txt"));
    Files.writeString(
        Path.of(args[2]),
        Worker.injector(Language.of(args[0]), installation)
            .getInstance(Wrappers.class)
            .write(
                Files.readString(templates.resolve("functions.mustache")),
                name -> example(examples, name)));
    copy(installation.home(), Path.of(args[3]));
  }

  /** Examples stand under headings such as "[test]". */
  private static String example(String examples, String function) {
    Matcher section =
        Pattern.compile("(?ms)^\\[" + function + "\\]$(.*?)(?=^\\[\\w+\\]$|\\z)").matcher(examples);
    if (!section.find()) {
      throw new IllegalStateException("examples.txt has no [" + function + "]");
    }
    return section.group(1).strip();
  }

  private static void copy(Path home, Path target) throws IOException {
    for (String folder : List.of("bin", "libexec", "lib", "plugins", "licenses")) {
      for (Path stale : needed(Files.createDirectories(target.resolve(folder)))) {
        Files.delete(stale);
      }
      for (Path file : needed(home.resolve(folder))) {
        Files.copy(file, target.resolve(home.relativize(file)));
      }
    }
    Files.copy(home.resolve("LICENSE"), target.resolve("licenses/phylobal.txt"));
  }

  private static List<Path> needed(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  file.getFileName()
                      .toString()
                      .matches("phylobal(\\.cmd)?|.*\\.(jar|txt|options|sh)"))
          .toList();
    }
  }
}
