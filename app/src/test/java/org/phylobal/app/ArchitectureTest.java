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

  /** A package may use its own layer and those before it. */
  @Test
  void packagesPointOneWay() {
    List<String> layers =
        List.of(
            "spi api",
            "support tree formula",
            "index read law prepare",
            "moments counting inversion enumeration simulation derive fit",
            "predict check splits extremes typed",
            "nulls plugins",
            "feed",
            "testing operations",
            "study");
    List<String> later = new ArrayList<>(List.of("org.phylobal", "org.phylobal.host"));
    for (int i = layers.size() - 1; i >= 0; i--) {
      String prefix = i == 0 ? "org.phylobal." : "org.phylobal.internal.";
      List<String> layer = Stream.of(layers.get(i).split(" ")).map(name -> prefix + name).toList();
      noClasses()
          .that()
          .resideInAnyPackage(layer.toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later.toArray(String[]::new))
          .check(CLASSES);
      later.addAll(layer);
    }
    assertThat(
            CLASSES.stream()
                .map(type -> type.getPackageName())
                .filter(name -> name.contains(".internal."))
                .distinct())
        .as("every package has a layer")
        .isSubsetOf(later);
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
