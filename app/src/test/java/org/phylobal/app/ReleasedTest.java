package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * What worked with the first release. The two jars were compiled against it from the sources beside
 * them, and must never be compiled again.
 */
class ReleasedTest {
  private static final Path RELEASED = Run.RESOURCES.resolve("released");

  @Test
  void everyCommandAndFormatWritesWhatIsRecorded() throws IOException {
    Path record = RELEASED.resolve("outputs.txt");
    StringBuilder now = new StringBuilder();
    for (String line : Files.readAllLines(record)) {
      if (line.startsWith("$ ")) {
        Run run = Run.of(line.substring(2));
        now.append(line + "\n" + run.out() + run.err() + "exit " + run.status() + "\n\n");
      }
    }
    Run.assertCurrent(record, now.toString());
  }

  @Test
  void aPluginRunsUnchanged() {
    Run run =
        Run.of(
                "moments -n 4 -i old-smaller,diameter,j1 --model coalescent --plugins",
                RELEASED.resolve("old-plugin.jar"))
            .ok();
    assertThat(run.err()).isEmpty();
    assertThat(run.column("mean").stream().mapToDouble(Double::parseDouble).toArray())
        .containsExactly(new double[] {0.85, 260, 4.3}, within(1e-12));
  }

  @Test
  void aProgramRunsUnchanged() throws Exception {
    Map<String, String> paths =
        Map.of("LIB", Run.HOME.resolve("lib").toString(), "TREE", Run.EXAMPLE);
    assertThat(
            Run.shell(RELEASED, paths, "java -cp \"$LIB/*:old-program.jar\" OldProgram \"$TREE\"")
                .ok()
                .out())
        .isEqualTo("6 3.5 (recurrence) 13/4\n0.333333333333333 exact 48\nrefused\n");
  }
}
