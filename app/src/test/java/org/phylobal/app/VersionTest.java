package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.host.Host;

/**
 * The version is set in the pom. These files are read where no build has run, so they repeat it.
 */
class VersionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "CITATION.cff|(?m)(?<=^version: )",
        "clients/r/DESCRIPTION|(?m)(?<=^Version: )",
        "packaging/conda/phylobal/recipe.yaml|(?<=version: \")",
        "packaging/conda/r-phylobal/recipe.yaml|(?<=version: \")",
        "docs/library.md|(?<=<artifactId>phylobal</artifactId>\\s{1,9}<version>)",
        "docs/recipes.md|(?<=with phylobal )"
      })
  void eachFileHasTheVersionOfThePom(String name, String place) throws IOException {
    Path file = Run.ROOT.resolve(name);
    Matcher version =
        Pattern.compile(place + "\\d+\\.\\d+\\.\\d+(-SNAPSHOT)?").matcher(Files.readString(file));
    assertThat(version.find()).as("a version in %s", name).isTrue();
    Run.assertCurrent(file, version.replaceAll(Host.version()));
  }
}
