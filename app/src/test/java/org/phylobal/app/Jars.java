package org.phylobal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds real plugin jars from source text. */
final class Jars {
  static final String INDEX = "META-INF/extensions.idx";

  private Jars() {}

  /** Returns the source of an index with a toll and further members. */
  static String index(String id, String toll, String members) {
    return "import org.phylobal.spi.*; @org.pf4j.Extension public class Probe implements"
        + " IntegerIndex { public String id() { return \""
        + id
        + "\"; } public String name() { return id(); } public Direction direction() { return"
        + " Direction.NEITHER; } public long toll(long a, long b) { "
        + toll
        + " } "
        + members
        + " }";
  }

  /** Compiles one public class, and returns the files made by their names. */
  static Map<String, byte[]> compile(String source, Path scratch) throws IOException {
    Path work = Files.createTempDirectory(scratch, "build");
    Matcher name = Pattern.compile("public (?:final )?class (\\w+)").matcher(source);
    assertThat(name.find()).isTrue();
    Path file = Files.writeString(work.resolve(name.group(1) + ".java"), source);
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                log,
                log,
                "--release",
                "17",
                "-encoding",
                "UTF-8",
                "-processor",
                "org.pf4j.processor.ExtensionAnnotationProcessor",
                "-d",
                work.toString(),
                file.toString());
    assertThat(status).as(log.toString(UTF_8)).isZero();
    Map<String, byte[]> entries = new TreeMap<>();
    try (Stream<Path> made = Files.walk(work)) {
      for (Path path : made.filter(Files::isRegularFile).toList()) {
        entries.put(work.relativize(path).toString(), Files.readAllBytes(path));
      }
    }
    return entries;
  }

  /** Writes a jar. An attribute with an empty value is left out of its manifest. */
  static Path write(Path jar, Map<String, String> attributes, Map<String, byte[]> entries)
      throws IOException {
    Map<String, String> all =
        new HashMap<>(
            Map.of(
                "Manifest-Version",
                "1.0",
                "Plugin-Id",
                jar.getFileName().toString(),
                "Plugin-Version",
                "1.0.0"));
    all.putAll(attributes);
    all.values().removeIf(String::isEmpty);
    Manifest manifest = new Manifest();
    all.forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return jar;
  }
}
