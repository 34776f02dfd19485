package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The report in a real browser. */
class ReportTest {
  private static ChromeDriver browser;
  @TempDir static Path folder;

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  private static void open(Path page) {
    Optional<File> driver = onPath("chromedriver");
    Optional<File> chromium = onPath("chromium", "google-chrome");
    assumeTrue(
        System.getenv("CI") != null || (driver.isPresent() && chromium.isPresent()),
        "chromium and chromedriver are not on the PATH");
    if (browser == null) {
      ChromeOptions options = new ChromeOptions().setBinary(chromium.orElseThrow());
      options.addArguments(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      options.setExperimentalOption(
          "prefs", Map.of("download.default_directory", folder.toString()));
      options.setCapability(
          "goog:loggingPrefs",
          Map.of("browser", Level.ALL.getName(), "performance", Level.ALL.getName()));
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver.orElseThrow()).build(),
              options);
      browser.get("about:blank");
    }
    browser.manage().logs().get("performance");
    browser.get(page.toUri().toString());
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    assertThat(
            browser.manage().logs().get("performance").getAll().stream()
                .map(entry -> entry.getMessage())
                .filter(
                    message ->
                        message.contains("\"Network.requestWillBeSent\"")
                            && !message.contains("\"url\":\"data:")))
        .singleElement()
        .asString()
        .contains(page.getFileName().toString());
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static List<WebElement> all(String selector) {
    return browser.findElements(By.cssSelector(selector));
  }

  @ParameterizedTest
  @CsvSource({"radiation.nwk,-i all --draws 300,--quiet", "posterior.trees,--burnin 10%,--summary"})
  void figuresAreDrawnAndNumbersAreThoseOfTest(String example, String options, String forTest) {
    Path input = Run.ROOT.resolve("examples").resolve(example);
    Path page = folder.resolve(example + ".html");
    Run.of("report " + options + " -o", page, input).ok();
    open(page);
    Run test = Run.of("test " + options + " " + forTest, input);
    for (String column :
        all("section th").stream()
            .map(heading -> heading.getDomAttribute("data-column"))
            .toList()) {
      assertThat(
              browser.executeScript(
                  "return [...document.querySelectorAll('td[data-column="
                      + column
                      + "]')].map(cell => cell.title)"))
          .as(column)
          .isEqualTo(test.column(column));
    }
    assertThat(all("figure.null .body, .edges"))
        .hasSizeGreaterThanOrEqualTo(5)
        .isNotEmpty()
        .allMatch(path -> path.getRect().getWidth() > 20 && path.getRect().getHeight() > 20);
    assertThat(all(".node")).hasSizeGreaterThan(20);
    assertThat(Run.of("test --format table " + options, input).out().replace('\n', ' '))
        .contains(all("#finding").get(0).getText());
  }

  @Test
  void labelsAndNamesStayTextAndAFigureCanBeSaved() throws Exception {
    String label = "</script><b>x&\"";
    Path page = folder.resolve("labels.html");
    Run.of(
            "report -o",
            page,
            Files.writeString(
                folder.resolve("<b>"),
                "#NEXUS\nbegin trees; tree '"
                    + label
                    + "' = (('"
                    + label
                    + "',b),(c,(d,(e,f)))); end;"))
        .ok();
    open(page);
    assertThat(all("b")).isEmpty();
    assertThat(all(".label").get(0).getText()).isEqualTo(label);
    all(".tree button").get(0).click();
    Path saved = folder.resolve("tree.svg");
    for (int wait = 0; wait < 600 && !(Files.exists(saved) && Files.size(saved) > 0); wait++) {
      Thread.sleep(50);
    }
    assertThat(saved).content().startsWith("<svg xmlns=").contains("&lt;/script&gt;");
  }

  @Test
  void splitsAreMarkedAndASetOfTreesIsPlotted() {
    Path page = folder.resolve("set.html");
    Run.of("report -o", page, Run.RESOURCES.resolve("reference/pool.nwk")).ok();
    open(page);
    assertThat(all(".split")).hasSameSizeAs(all(".splits li")).hasSize(5);
    assertThat(all(".aldous .model, .aldous .median"))
        .hasSize(4)
        .isNotEmpty()
        .allMatch(line -> line.getRect().getWidth() > 100);
  }

  @Test
  void aWorkCitedForAnIndexAndForAMethodIsListedOnce() {
    Path page = folder.resolve("cited.html");
    Run.of("report -o", page, Run.ROOT.resolve("examples/radiation.nwk")).ok();
    assertThat(page).content().containsOnlyOnce("Exact formulas for the variance");
  }

  @Test
  void aHugeTreeIsFolded() throws IOException {
    Path page = folder.resolve("huge.html");
    Run.piped(Run.of("simulate -n 100000").out(), "report - -o", page).ok();
    assertThat(Files.size(page)).isLessThan(2_000_000);
    assertThat(page).content().contains("folded clades", " to t", "class=\"node\"");
  }

  @Test
  void aFasterCladeIsNamedBesideTheFinding() throws IOException {
    Path page = folder.resolve("outbreak.html");
    Run.of("report --dated ../examples/outbreak.nwk -o", page).ok();
    assertThat(Files.readString(page)).contains("split more often than its contemporaries (p");
  }
}
