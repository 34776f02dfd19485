package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins that depend on one another, start, stop and hang. */
class LifecycleTest {
  @TempDir Path scratch;
  @TempDir Path plugins;

  private Path jar(String name, String source, String... attributes) throws IOException {
    Map<String, byte[]> entries = Jars.compile(source, scratch);
    return Jars.write(
        plugins.resolve(name),
        IntStream.range(0, attributes.length / 2)
            .boxed()
            .collect(Collectors.toMap(i -> attributes[2 * i], i -> attributes[2 * i + 1])),
        entries);
  }

  @ParameterizedTest
  @ValueSource(strings = {"z.jar", "z.jar?"})
  void aLibraryLoadsBeforeThePluginThatUsesIt(String dependency) throws IOException {
    jar("z.jar", "public class Helper {}");
    Path user =
        jar(
            "a.jar",
            Jars.index(
                "user",
                "return 1;",
                "public Probe() throws Exception { Class.forName(\"Helper\"); }"),
            "Plugin-Dependencies",
            dependency);
    assertThat(Run.of("moments -n 4 -i user --plugins", plugins).ok().err()).isEmpty();
    Run.of("plugin check --plugins", plugins, user).ok();
  }

  @Test
  void startAndStopAreCalledAndBlamedByName() throws IOException {
    String life =
        "public static class Life extends org.pf4j.Plugin { public void %s() { throw new"
            + " IllegalStateException(); } }";
    jar(
        "a.jar",
        Jars.index("one", "return 1;", life.replace("%s", "start")),
        "Plugin-Class",
        "Probe$Life");
    jar(
        "b.jar",
        Jars.index("two", "return 1;", life.replace("%s", "stop")),
        "Plugin-Class",
        "Probe$Life");
    assertThat(Run.of("moments -n 4 -i two --plugins", plugins).ok().err())
        .contains("start() of Probe$Life throws", "b.jar: stop() throws")
        .doesNotContain("constructor");
  }

  @Test
  void aSkippedJarLeavesItsIdToASoundOne() throws IOException {
    jar("a.jar", Jars.index("mine", "return a;", ""), "Plugin-Id", "mine");
    jar("b.jar", Jars.index("mine", "return 1;", ""), "Plugin-Id", "mine");
    assertThat(Run.of("moments -n 4 -i mine --plugins", plugins).ok().row())
        .containsEntry("mean", "3");
  }

  @Test
  void aDirectionTheWrongWayRoundFailsTheCheckButLoads() throws IOException {
    Path jar = jar("a.jar", Jars.index("mine", "return a + b;", "").replace("NEITHER", "BALANCE"));
    assertThat(Run.of("plugin check", jar).err()).contains("declare IMBALANCE");
    Run.of("moments -n 4 -i mine --plugins", plugins).ok();
  }

  @Test
  void aFitChecksEachMemberThatItTries() throws IOException {
    jar(
        "a.jar",
        "import org.phylobal.spi.*; @org.pf4j.Extension public class Leaky implements NullModel {"
            + " double x; public String id() { return \"leaky\"; } public String name() { return"
            + " id(); } public double split(int n, int k) { return (1 + x) / (n - 1); } public"
            + " java.util.Optional<Parameter> parameter() { return"
            + " java.util.Optional.of(Parameter.named(\"x\").atLeast(0).atMost(1)); } public"
            + " NullModel with(Rational v) { Leaky m = new Leaky(); m.x = v.doubleValue(); return"
            + " m; } }");
    Run run = Run.piped(Run.comb(9), "fit - --model leaky --plugins", plugins);
    assertThat(run.err()).contains("not 1");
    assertThat(run.row()).containsEntry("estimate", "NA");
  }

  @Test
  void aTollThatNeverReturnsIsNamed() throws Exception {
    jar(
        "slow.jar",
        Jars.index(
            "slow",
            "while (a + b > 40) { java.util.concurrent.locks.LockSupport.parkNanos(1000000); }"
                + " return 1;",
            ""));
    Run run = Run.shell(plugins, Map.of(), "phylobal moments -n 50 -i slow --plugins .");
    assertThat(run.out()).contains("slow.jar: Probe.toll has not returned", "given up");
    assertThat(run.status()).isEqualTo(1);
  }
}
