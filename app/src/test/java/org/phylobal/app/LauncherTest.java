package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell script, on hosts that are unlike a laptop. */
class LauncherTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1.8.0_392,release",
    "11.0.21,release",
    "16,release",
    "1.8.0_392,none",
    "11.0.21,none"
  })
  void anOldJavaIsCalledTooOld(String version, String file) throws Exception {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(
        java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2023-10-17' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Files.writeString(
        folder.resolve(file), "IMPLEMENTOR=\"x\"\nJAVA_VERSION=\"" + version + "\"\n");
    assertThat(
            Run.shell(folder, Map.of("JAVA_HOME", folder.toString()), "! phylobal indices")
                .ok()
                .out())
        .contains("is version " + version + ", which is too old", "install Java 17");
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000_000, 3_000_000, 4_000_000})
  @EnabledOnOs(OS.LINUX)
  void aLimitOnAddressesIsNoObstacle(int kilobytes) throws Exception {
    String script =
        "ulimit -v " + kilobytes + "; phylobal simulate -n 1000 | phylobal test - --threads 16";
    assertThat(Run.shell(folder, Map.of(), script).ok().column("method")).containsOnly("inversion");
  }

  @Test
  void aJavaThatCannotStartLeavesStandardOutputEmpty() throws Exception {
    assertThat(
            Run.shell(folder, Map.of("PHYLOBAL_JAVA_OPTS", "-Xmx1k"), "! phylobal indices 2>errors")
                .ok()
                .out())
        .isEmpty();
    assertThat(folder.resolve("errors")).content().contains("heap");
  }
}
