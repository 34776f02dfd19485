package org.phylobal.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** This release, and where it is installed. */
public final class Release {
  private Release() {}

  public static String version() {
    return resource("version.txt");
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Release.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the installation whose lib folder holds this class, if it is in one. */
  public static Optional<Path> home() {
    try {
      return Optional.ofNullable(Release.class.getProtectionDomain().getCodeSource())
          .map(source -> Path.of(URI.create(source.getLocation().toString())))
          .filter(jar -> Files.isRegularFile(jar.resolveSibling("phylobal.jar")))
          .map(jar -> jar.resolve("../..").normalize());
    } catch (IllegalArgumentException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
  }
}
