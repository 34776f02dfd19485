package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Phylobal;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Library;
import org.phylobal.api.Method;
import org.phylobal.api.Split;

/** The scan of splits, and fits to sets of trees. */
class CladesTest {
  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void referenceRowsAreMet() {
    for (Map<String, String> row : Run.table(Run.RESOURCES.resolve("reference/clades.tsv"))) {
      assertThat(Run.piped(row.get("tree"), "clades - --model " + row.get("model")).ok().rows())
          .filteredOn(
              found ->
                  Stream.of("clade_leaves", "smaller")
                      .allMatch(column -> found.get(column).equals(row.get(column))))
          .isNotEmpty()
          .allSatisfy(
              found ->
                  Stream.of("p", "p_adjusted")
                      .forEach(
                          column ->
                              assertThat(number(found, column))
                                  .isCloseTo(number(row, column), withinPercentage(1e-8))));
    }
  }

  @Test
  void theMonotremesStandOut() {
    List<Map<String, String>> rows =
        Run.of("clades", Run.real("dated-mammals_gumbs2022.nwk")).ok().rows();
    assertThat(rows.stream().mapToDouble(row -> number(row, "p_adjusted")).limit(2).toArray())
        .containsExactly(new double[] {0.011561, 0.155586}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"yule", "beta:-0.5", "beta:3"})
  void simulationAgreesWithTheRecurrence(String model) {
    try (Library library = Phylobal.open(Run.HOME.resolve("plugins"))) {
      Analysis analysis = library.analysis().model(model);
      Input tree = library.shapes(analysis.simulate(400, 1).toList());
      List<Split> exact = analysis.clades(tree, 4).toList();
      List<Split> simulated = analysis.method(Method.SIMULATION).clades(tree, 4).toList();
      IntStream.range(0, 4)
          .forEach(
              i ->
                  assertThat(simulated.get(i).adjusted().doubleValue())
                      .isCloseTo(exact.get(i).adjusted().doubleValue(), within(4 * 0.005)));
    }
  }

  @Test
  void eachSideCanBePastedIntoClade() {
    String tree = "((('a, b',x),(c,(d,(e,x))))Top,(f,(g,h)));";
    for (Map<String, String> row : Run.piped(tree, "clades - --top 5").ok().rows()) {
      for (String side :
          row.get("smaller_clade").equals("x") ? List.of("larger") : List.of("larger", "smaller")) {
        if (!List.of(row.get(side + "_clade").split(",")).contains("x")) {
          assertThat(Run.piped(tree, "compute - --clade", row.get(side + "_clade")).ok().row())
              .containsEntry("leaves", row.get(side));
        }
      }
    }
    assertThat(Run.piped(tree, "clades -").column("node")).contains("Top");
  }

  @Test
  void whatMisleadsIsSaid() {
    assertThat(Run.piped("[&R](a,b," + Run.comb(98).replace(";", ");"), "clades - --top 99").rows())
        .filteredOn(row -> row.get("clade_leaves").equals("100"))
        .singleElement()
        .matches(row -> row.get("p_is_bound").equals("true") && number(row, "p") == 4.0 / 99);
    assertThat(Run.piped(Run.comb(40), "clades -").err())
        .contains("no split", "0.0513", "--outgroup");
    assertThat(Run.piped(Run.comb(41), "clades -").err()).doesNotContain("no split");
    assertThat(Run.piped(Run.comb(500), "clades - --model uniform").column("note"))
        .isNotEmpty()
        .allMatch(note -> note.contains("no split"));
    assertThat(Run.of("clades", Run.ROOT.resolve("examples/virus.nwk")).column("note"))
        .isNotEmpty()
        .allMatch(note -> note.contains("sampled over time"));
    Run unrooted = Run.piped("(a,b,(c,d));", "clades -");
    assertThat(unrooted.err()).contains("--outgroup");
    assertThat(unrooted.status()).isEqualTo(1);
  }

  @Test
  void aTinyAdjustedPKeepsItsDigits() {
    assertThat(Run.piped(Run.comb(3000), "clades - --top 1 --model beta:2000").row())
        .satisfies(
            row ->
                assertThat(new BigDecimal(row.get("p_adjusted")))
                    .isPositive()
                    .isLessThan(new BigDecimal("1e-400")));
  }

  @Test
  void pooledEstimatesAreThoseOfTheReference() {
    for (Map<String, String> row : Run.table(Run.RESOURCES.resolve("reference/pool.tsv"))) {
      Run run =
          Run.of(
                  "fit --pool --model beta"
                      + (row.get("tested_as").equals("rooted") ? "" : " --unrooted"),
                  Run.RESOURCES.resolve("reference/pool.nwk"))
              .ok();
      assertThat(run.number("estimate")).isCloseTo(number(row, "beta"), within(1e-5));
      assertThat(run.row()).containsEntry("trees", "25");
    }
    assertThat(Run.of("fit --pool", Run.ROOT.resolve("examples/posterior.trees")).err())
        .contains("independent", "--summary");
  }

  @Test
  void aSummaryGivesTheMedianEstimate() {
    Path posterior = Run.ROOT.resolve("examples/posterior.trees");
    double[] estimates =
        Run.of("fit --model beta", posterior).column("estimate").stream()
            .mapToDouble(Double::parseDouble)
            .sorted()
            .toArray();
    assertThat(Run.of("fit --model beta --summary", posterior).ok().number("estimate_median"))
        .isEqualTo(estimates[19]);
  }
}
