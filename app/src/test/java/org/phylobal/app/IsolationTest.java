package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.app.runtime.Installation;

/** A faulty plugin is named, and the others work. */
class IsolationTest {
  private static final String SOUND = "return a * b;";
  @TempDir Path scratch;
  @TempDir Path plugins;

  private Path bad(
      String toll,
      String members,
      Map<String, String> attributes,
      Consumer<Map<String, byte[]>> damage)
      throws IOException {
    Map<String, byte[]> entries = Jars.compile(Jars.index("suspect", toll, members), scratch);
    damage.accept(entries);
    Jars.write(
        plugins.resolve("good.jar"),
        Map.of(),
        Jars.compile(Jars.index("good", SOUND, ""), scratch));
    return Jars.write(plugins.resolve("bad.jar"), attributes, entries);
  }

  private Path bad(String toll, String members) throws IOException {
    return bad(toll, members, Map.of(), entries -> {});
  }

  private void assertSkipped(Path jar, String cause) {
    List<String> before = List.of(plugins.toFile().list());
    Run others = Run.of("moments -n 4 -i good,sackin --exact --plugins", plugins).ok();
    assertThat(others.column("mean")).containsExactly("6", "26/3");
    assertThat(others.err().lines())
        .singleElement()
        .asString()
        .contains(jar.toString(), cause, "; ");
    assertThat(Run.of("moments -n 4 -i suspect --plugins", plugins).status()).isEqualTo(1);
    assertThat(Run.of("plugin list --plugins", plugins).ok().rows())
        .anyMatch(row -> row.get("status").equals("skipped") && row.get("problem").contains(cause));
    assertThat(plugins.toFile().list()).containsExactlyInAnyOrderElementsOf(before);
  }

  private void assertCheckFails(Path jar, String cause) {
    Run check = Run.of("plugin check", jar);
    assertThat(check.out()).contains("FAILED", cause);
    assertThat(check.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "Plugin-Id,'',no plugin",
    "Plugin-Version,'',no Plugin-Version",
    "Plugin-Id,sackin,plugin id 'sackin' is already",
    "Plugin-Requires,>=99.0.0,asks for phylobal >=99.0.0",
    "Plugin-Requires,soon,malformed",
    "Plugin-Dependencies,absent,missing dependency",
    "Plugin-Dependencies,sackin@>=99.0.0,wrong version",
    "Plugin-Class,Absent,Absent is missing"
  })
  void aBadManifest(String key, String value, String cause) throws IOException {
    assertSkipped(bad(SOUND, "", Map.of(key, value), entries -> {}), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "return 1;|public Probe() { throw new Error(); }|constructor of Probe throws",
        "return 1;|static int x = 1 / Integer.parseInt(\"0\");|static initialiser",
        "return 1;|Probe(int x) {}|cannot be constructed",
        "throw new IllegalStateException();||throws IllegalStateException at f(1,1)",
        "return a;||f(2,1) = 2 but f(1,2) = 1",
        "return Math.multiplyExact(a + b, 1L << 61);||overflows a long at f(3,1)",
        "return toll(a, b);||StackOverflowError",
        "return calls++;|int calls;|not repeatable",
        "return 1;|public Rescaling rescaling() { return Rescaling.of(\"0\", \"sin(n)\");"
            + " }|rescaling cannot be read",
        "return 1;|public String citation() { return null; }|citation() is null"
      })
  void badCode(String toll, String members, String cause) throws IOException {
    Path jar = bad(toll, members == null ? "" : members);
    assertSkipped(jar, cause);
    assertCheckFails(jar, cause);
  }

  @Test
  void aCorruptJar() throws IOException {
    assertSkipped(Files.writeString(bad(SOUND, ""), "PK not a jar"), "corrupt");
  }

  @Test
  void aZipIsNotUnpacked() throws IOException {
    assertSkipped(Files.move(bad(SOUND, ""), plugins.resolve("bad.zip")), "not a jar");
  }

  @Test
  void noExtensionIndex() throws IOException {
    assertSkipped(
        bad(SOUND, "", Map.of(), entries -> entries.remove(Jars.INDEX)), "no extension index");
  }

  @Test
  void newerBytecode() throws IOException {
    assertSkipped(
        bad(SOUND, "", Map.of(), entries -> entries.get("Probe.class")[7] = 120), "for Java 76");
  }

  @Test
  void bundledApiClasses() throws IOException {
    assertSkipped(
        bad(
            SOUND,
            "",
            Map.of(),
            entries -> entries.put("org/phylobal/spi/Index.class", new byte[1])),
        "bundles the API");
  }

  @Test
  void aMissingLibrary() throws IOException {
    assertSkipped(
        bad(
            SOUND,
            "static class Lib {} Object lib = new Lib();",
            Map.of(),
            entries -> entries.remove("Probe$Lib.class")),
        "missing dependency");
  }

  @Test
  void aRepeatedIndexId() throws IOException {
    assertSkipped(
        bad(
            SOUND,
            "",
            Map.of(),
            entries ->
                entries.put(
                    "Probe.class",
                    new String(entries.get("Probe.class"), StandardCharsets.ISO_8859_1)
                        .replace("suspect", "colless")
                        .getBytes(StandardCharsets.ISO_8859_1))),
        "index id 'colless'");
  }

  @Test
  void aPluginLoadsAfterOneItDependsOn() throws IOException {
    bad(SOUND, "", Map.of("Plugin-Dependencies", "good.jar"), entries -> {});
    assertThat(Run.of("moments -n 4 -i suspect --plugins", plugins).ok().err()).isEmpty();
  }

  @Test
  void aTollThatFailsOnlyOnLargeTreesCostsOnlyItsOwnRows() throws IOException {
    assertCheckFails(
        bad("long m = a + b; return 3 * m * m * m * m * m * m * m * m * m;", ""),
        "wraps around at f(57,57)");
    Run asked =
        Run.piped(Run.comb(200) + Run.comb(20), "test - -i suspect,sackin --plugins", plugins);
    assertThat(asked.status()).isEqualTo(1);
    assertThat(asked.column("p"))
        .extracting("NA"::equals)
        .containsExactly(true, false, false, false);
    assertThat(Run.piped(Run.comb(200), "compute - -i all --plugins", plugins).ok().err())
        .contains("'suspect'", "overflows");
  }

  @Test
  void aWrongClosedFormIsSetAside() throws IOException {
    assertCheckFails(
        bad(
            SOUND,
            "public java.util.List<ClosedForm> closedForms() { return"
                + " java.util.List.of(ClosedForm.mean(\"n*(n - 1)/2 + floor(n/7)\")); }"),
        "gives 22 at n = 7");
    Run run = Run.of("moments -n 10 -i suspect --plugins", plugins).ok();
    assertThat(run.row()).containsEntry("mean", "45").containsEntry("method", "recurrence");
    assertThat(run.err()).contains("set aside");
  }

  @Test
  void aWrongPolytomyRuleFailsTheCheck() throws IOException {
    assertCheckFails(
        bad(SOUND, "public Number withPolytomies(Shape s) { return s.leaves() - 1; }"),
        "on ((t1,t2),t3); the polytomy rule gives 2 but the toll gives 3");
  }

  @Test
  void printingCannotSpoilTheResults() throws IOException {
    assertCheckFails(bad("System.out.println(\"noise\"); return 1;", ""), "prints");
    Run run = Run.of("moments -n 100 -i suspect --plugins", plugins).ok();
    assertThat(run.row()).containsEntry("mean", "99");
    assertThat(run.err()).containsOnlyOnce("bad.jar prints to standard output");
  }

  @Test
  void aModelWhoseSplitsDoNotSumToOneIsRefused() throws IOException {
    String source =
        "@org.pf4j.Extension public class Leaky implements org.phylobal.spi.NullModel { public"
            + " String id() { return \"leaky\"; } public String name() { return id(); } public"
            + " double split(int n, int k) { return 1.0 / Math.min(n - 1, 5); } }";
    assertCheckFails(
        Jars.write(plugins.resolve("leaky.jar"), Map.of(), Jars.compile(source, scratch)),
        "n = 7 sum to 1.2");
    assertThat(Run.of("moments -n 9 --model leaky --plugins", plugins).status()).isEqualTo(1);
    Run fit = Run.piped(Run.comb(9), "fit - --model leaky --plugins", plugins);
    assertThat(fit.row()).containsEntry("log_probability", "NA");
    assertThat(fit.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6.0 * k * (n - k) / (n * (n - 1) * (n + 1)); }|simulate -n 3000|split",
        "1.0 / (n - 1); } public int drawSplit(int n, java.util.random.RandomGenerator r) { return"
            + " 1; }|simulate -n 9|drawSplit(4)",
        "2.0 * k / n / (n - 1) * (n == 4 ? 0 : 1) + (n == 4 && k == 2 ? 1 : 0); } public"
            + " java.util.Optional<Rational> exactSplit(int n, int k) { return"
            + " java.util.Optional.of(Rational.of(1, n - 1)); }|distribution -n 4|exactSplit(4,1)"
      })
  void aModelThatDisagreesWithItselfIsNotUsed(String body, String command, String cause)
      throws IOException {
    String source =
        "import org.phylobal.spi.*; @org.pf4j.Extension public class Odd implements NullModel {"
            + " public String id() { return \"odd\"; } public String name() { return id(); } public"
            + " double split(int n, int k) { return "
            + body
            + " }";
    assertCheckFails(
        Jars.write(plugins.resolve("odd.jar"), Map.of(), Jars.compile(source, scratch)), cause);
    Run run = Run.of(command + " --model odd --plugins", plugins);
    assertThat(run.err()).contains(cause);
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void noFormIsFoundForATollThatChangesItsRuleLate() throws IOException {
    bad("return Math.min(a, b) >= 600 ? 1 : 0;", "");
    assertThat(Run.of("formula -i suspect --plugins", plugins).column("formula"))
        .containsExactly("NA", "NA");
  }

  @Test
  void simulationTakesOverWhereInversionIsLost() throws IOException {
    bad("return 1L << Math.abs(a - b);", "");
    assertThat(Run.of("test -i suspect --plugins", plugins, Run.EXAMPLE).ok().row())
        .containsEntry("method", "simulation")
        .containsEntry("p_is_bound", "false");
  }

  @Test
  void pluginsComeFromEachFolderAndAnIndexGoesWithItsJar() throws IOException {
    Files.copy(
        Run.HOME.resolve("plugins/colless.jar"),
        Files.createDirectory(scratch.resolve("plugins")).resolve("colless.jar"));
    Files.copy(
        Run.HOME.resolve("plugins/ranks.jar"),
        Files.createDirectories(scratch.resolve(".phylobal/plugins")).resolve("ranks.jar"));
    bad(SOUND, "");
    Installation installation =
        new Installation(
            scratch, Map.of("HOME", scratch.toString(), "PHYLOBAL_PLUGINS", plugins.toString()));
    assertThat(Run.in(installation, "", "indices").column("id"))
        .containsExactly("colless", "colijn-plazzotta-rank", "furnas-rank", "good", "suspect");
    assertThat(Run.in(installation, "(a,b);", "compute -").ok().row())
        .containsKey("colless")
        .doesNotContainKey("sackin");
  }

  @Test
  void aNewProjectNeverOverwritesFiles() throws IOException {
    Files.writeString(scratch.resolve("pom.xml"), "mine");
    assertThat(Run.of("plugin new --id mine", scratch).status()).isEqualTo(1);
    assertThat(scratch.toFile().list()).containsExactly("pom.xml");
  }
}
