package org.phylobal.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(
              Stream.concat(
                      Stream.of("core", "app").map(Run.ROOT::resolve),
                      Stream.of(Run.ROOT.resolve("plugins").toFile().listFiles()).map(File::toPath))
                  .map(module -> module.resolve("target/classes"))
                  .filter(Files::isDirectory)
                  .toList());

  @Test
  void theCoreKnowsNeitherTheAppNorAPlugin() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.phylobal.app..", "org.phylobal.plugins..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.phylobal.app..", "org.phylobal.plugins..", "com.google..", "picocli..")
        .check(CLASSES);
  }

  @Test
  void theAppKnowsNoPluginAndNothingInternal() {
    noClasses()
        .that()
        .resideInAPackage("org.phylobal.app..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.phylobal.plugins..", "org.phylobal.internal..")
        .check(CLASSES);
  }

  /** A wing may use its own packages and the wings before it. */
  @Test
  void wingsPointOneWay() {
    List<String> layers = List.of("support", "trees indices", "laws", "plugins", "analysis");
    List<String> later = new ArrayList<>(List.of("org.phylobal", "org.phylobal.host"));
    for (int i = layers.size() - 1; i >= 0; i--) {
      List<String> wings =
          Stream.of(layers.get(i).split(" "))
              .map(name -> "org.phylobal.internal." + name + "..")
              .toList();
      noClasses()
          .that()
          .resideInAnyPackage(wings.toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later.toArray(String[]::new))
          .check(CLASSES);
      later.addAll(wings);
    }
    noClasses()
        .that()
        .resideInAPackage("org.phylobal.api")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(later.toArray(String[]::new))
        .check(CLASSES);
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName().split("\\."))
                .filter(words -> words.length > 3 && words[2].equals("internal"))
                .map(words -> words[3])
                .distinct())
        .containsExactlyInAnyOrder(String.join(" ", layers).split(" "));
  }

  @Test
  void pluginsAndExtensionPointsUseOnlyTheExtensionPoints() {
    noClasses()
        .that()
        .resideInAnyPackage("org.phylobal.plugins..", "org.phylobal.spi")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.phylobal.app..", "org.phylobal.internal..")
        .check(CLASSES);
    slices().matching("org.phylobal.plugins.(*)").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.phylobal.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
