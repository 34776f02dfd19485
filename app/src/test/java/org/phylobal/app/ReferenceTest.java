package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.laws.result.Tails;
import org.phylobal.internal.plugins.Catalogue;
import org.phylobal.internal.plugins.Folder;
import org.phylobal.internal.plugins.PluginHost;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.Parallel;

/** Answers that were computed apart from this program. */
class ReferenceTest {
  private static final String SIZES = "1..12,25,40";

  private static List<Map<String, String>> reference(String name) {
    return Run.table(Run.RESOURCES.resolve("reference/" + name + ".tsv"));
  }

  private static List<String> project(List<Map<String, String>> rows, String... columns) {
    return rows.stream()
        .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(" ")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "yule,recurrence",
    "yule,closed-form",
    "uniform,recurrence",
    "beta:-1,recurrence",
    "alpha:1/4,recurrence"
  })
  void momentsAreMetExactlyAndInDoubles(String model, String method) {
    // No closed form is known for the variance of Rogers's J.
    List<Map<String, String>> expected =
        reference("moments").stream()
            .filter(
                row ->
                    row.get("model").equals(model)
                        && !(method.equals("closed-form") && row.get("index").equals("rogers")))
            .toList();
    String command =
        "moments -n "
            + SIZES
            + " --model "
            + model
            + " --method "
            + method
            + " -i "
            + String.join(",", new LinkedHashSet<>(project(expected, "index")));
    assertThat(
            project(
                Run.of(command + " --exact").ok().rows(), "index", "leaves", "mean", "variance"))
        .isEqualTo(project(expected, "index", "leaves", "mean", "variance"));
    List<Map<String, String>> rounded = Run.of(command).ok().rows();
    for (int i = 0; i < expected.size(); i++) {
      for (String column : List.of("mean", "variance")) {
        assertClose(
            rounded.get(i).get(column),
            Numbers.parse(expected.get(i).get(column)).doubleValue(),
            1e-12,
            expected.get(i));
      }
    }
  }

  private static void assertClose(String found, double expected, double relative, Object row) {
    assertThat(Double.parseDouble(found))
        .as("%s", row)
        .isCloseTo(expected, within(relative * Math.abs(expected)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"closed-form", "recurrence"})
  void covariancesAreMetExactly(String method) {
    assertThat(
            project(
                Run.of("covariance --exact -n " + SIZES + " --method " + method).ok().rows(),
                "index",
                "other",
                "leaves",
                "covariance",
                "method"))
        .isEqualTo(
            project(reference("covariances"), "index", "other", "leaves", "covariance").stream()
                .map(row -> row + " " + method)
                .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yule", "uniform"})
  void distributionsAreMetExactly(String model) {
    String[] columns = {"model", "index", "leaves", "value", "probability"};
    assertThat(
            project(Run.of("distribution --exact -n 6,12 --model " + model).ok().rows(), columns))
        .isEqualTo(
            project(
                reference("distributions").stream()
                    .filter(row -> row.get("model").equals(model))
                    .toList(),
                columns));
  }

  @Test
  void tailsAreMetByInversion() {
    try (PluginHost host = new PluginHost((classes, jar) -> {})) {
      Catalogue catalogue = host.load(List.of(Folder.bundled(Run.HOME))).catalogue();
      ModelLaws laws =
          new ModelLaws(
              GuardedModel.YULE,
              List.of(),
              new LawSettings(null, Method.INVERSION, false, 1, 0, Parallel.allCores()),
              catalogue::findIndex);
      for (Map<String, String> row : reference("tails")) {
        Tails tails =
            laws.at(Long.parseLong(row.get("leaves")))
                .distribution(catalogue.index(row.get("index")))
                .tails(Numbers.parse(row.get("value")));
        assertClose(
            (row.get("tail").equals("upper") ? tails.upper() : tails.lower()).toString(),
            Double.parseDouble(row.get("probability")),
            1e-6,
            row);
      }
    }
  }

  @Test
  void indexValuesAreMet() {
    List<Map<String, String>> found =
        Run.of("compute -i all", Run.RESOURCES.resolve("reference/shapes.nwk")).ok().rows();
    for (Map<String, String> row : reference("index-values")) {
      String value = found.get(Integer.parseInt(row.get("tree")) - 1).get(row.get("index"));
      if (row.get("index").endsWith("-rank")) {
        assertThat(value).isEqualTo(row.get("value"));
      } else {
        assertClose(value, Double.parseDouble(row.get("value")), 1e-12, row);
      }
    }
  }

  @Test
  void closedFormsServeHugeSizes() {
    assertThat(Run.of("moments -i colless -n 1000000007").number("variance"))
        .isCloseTo(661_918_721_485_138_797.6, withinPercentage(1e-13));
    assertThat(Run.of("moments -i colless -n 100000").number("variance"))
        .isCloseTo(6_616_992_236.820089, withinPercentage(1e-13));
  }

  @Test
  void aCombOfFourMillionLeavesPassesALong() {
    BigInteger n = BigInteger.valueOf(4_000_000);
    assertThat(Run.piped(Run.comb(n.intValue()), "compute - -i cophenetic").row())
        .containsEntry(
            "cophenetic",
            n.multiply(n.subtract(BigInteger.ONE))
                .multiply(n.subtract(BigInteger.TWO))
                .divide(BigInteger.valueOf(6))
                .toString());
  }

  @Test
  void aSingleTollPassesALong() {
    String half = Run.comb(200_000).replace(";\n", "");
    assertThat(Run.piped("(" + half + "," + half + ");", "compute - -i rooted-quartet").row())
        .containsEntry(
            "rooted-quartet",
            BigInteger.valueOf(200_000L * 199_999 / 2)
                .pow(2)
                .multiply(BigInteger.valueOf(3))
                .toString());
  }

  @Test
  void expansionsComeOutOfTheClosedForms() {
    assertThat(Run.of("formula -i sackin,cophenetic,colless --expansion").ok().column("formula"))
        .contains(
            "n^4/12 - 5*n^3/6 + (131/12 - 2*pi^2/3)*n^2 - 6*n*ln(n) + (23/6 - 6*gamma)*n - 5 +"
                + " O(1/n)",
            "n^3/6 + (-17/2 + 2*pi^2/3)*n^2 + 4*n*ln(n) + (-11/3 + 4*gamma)*n + 4 + O(1/n)")
        .anyMatch(text -> text.startsWith("(3 - ln(2) - pi^2/6)*n^2"))
        .anyMatch(text -> text.startsWith("(9/2 - ln(2) - pi^2/3)*n^2"))
        .anyMatch(text -> text.startsWith("0.890590") || text.startsWith("0.890591"));
  }
}
