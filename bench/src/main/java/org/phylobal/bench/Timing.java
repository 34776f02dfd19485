package org.phylobal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The median time of a whole process, and its peak memory. */
record Timing(double seconds, long megabytes) {
  static final Path OUTPUT = Path.of("bench", "target", "output");
  private static final Path MEMORY = Path.of("bench", "target", "memory");
  private static final Path TIME = Path.of("/usr/bin/time");

  /** Runs a command once. Its output is left in {@link #OUTPUT}. */
  static Timing of(List<String> command) throws IOException, InterruptedException {
    List<String> timed =
        new ArrayList<>(
            Files.exists(TIME)
                ? List.of(TIME.toString(), "-f", "%M", "-o", MEMORY.toString())
                : List.of());
    timed.addAll(command);
    Files.deleteIfExists(OUTPUT);
    long start = System.nanoTime();
    int status =
        new ProcessBuilder(timed)
            .redirectOutput(OUTPUT.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .waitFor();
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(command + " ended with status " + status);
    }
    return new Timing(
        seconds, Files.exists(TIME) ? Long.parseLong(Files.readString(MEMORY).strip()) / 1024 : 0);
  }

  static Timing median(List<Timing> runs) {
    return new Timing(
        runs.stream().mapToDouble(Timing::seconds).sorted().toArray()[runs.size() / 2],
        runs.stream().mapToLong(Timing::megabytes).max().orElseThrow());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%.2f s, %s MB", seconds, megabytes == 0 ? "?" : Long.toString(megabytes));
  }
}
