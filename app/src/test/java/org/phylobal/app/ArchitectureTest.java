package org.phylobal.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.file.Files;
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
        .resideInAnyPackage("org.phylobal", "org.phylobal.spi", "org.phylobal.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.phylobal.app..", "org.phylobal.plugins..", "com.google..", "picocli..")
        .check(CLASSES);
  }

  @Test
  void theAppKnowsNoPlugin() {
    noClasses()
        .that()
        .resideInAPackage("org.phylobal.app..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.phylobal.plugins..")
        .check(CLASSES);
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
