package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Verdicts on inferred trees, on trees too small to reject, and on clades that grew faster. */
class VerdictsTest {
  private static final Path WANTED = Run.RESOURCES.resolve("wanted");

  private static String trees(int count, Function<SplittableRandom, Grown> grow) {
    SplittableRandom random = new SplittableRandom(7);
    return Stream.generate(() -> grow.apply(random).toString())
        .limit(count)
        .collect(Collectors.joining());
  }

  private static long rejected(Run run, String column) {
    return run.ok().column(column).stream().filter(p -> Double.parseDouble(p) <= 0.05).count();
  }

  @ParameterizedTest
  @CsvSource({
    "inferred-outgroup.nwk.gz,--outgroup t60",
    "inferred-coalescent.nwk.gz,--midpoint",
    "inferred-dated.nwk.gz,--dated"
  })
  void neutralInferredTreesAreRejectedOnlyIfTheirCombsAreKept(String file, String options) {
    String command = "test -i sackin " + options;
    assertThat(rejected(Run.of(command, WANTED.resolve(file)), "p"))
        .as("of 20")
        .isLessThanOrEqualTo(1);
    assertThat(rejected(Run.of(command + " --collapse none", WANTED.resolve(file)), "p"))
        .isGreaterThanOrEqualTo(3);
  }

  @Test
  void oneCombInALargeTreeIsCollapsed() {
    String comb = "(".repeat(4) + "a:1" + ",a:1):1e-6".repeat(3) + ",a:1):1";
    String tree = trees(1, random -> Grown.yule(300, random)).replaceFirst("x:[^,)]*", comb);
    assertThat(Run.piped(tree, "test - -i sackin").row().get("note"))
        .startsWith("3 internal edges");
    assertThat(Run.piped(tree, "clades - --top 1").row().get("note"))
        .startsWith("3 internal edges");
    assertThat(Run.piped(tree, "fit - --model beta").row().get("note")).contains("pull beta down");
  }

  @Test
  void anOrdinaryTreeGetsNoWarningOrNote() {
    String tree = trees(1, random -> Grown.yule(60, random));
    for (String command : List.of("test -", "test - --dated", "fit -", "clades - --top 1")) {
      Run run = Run.piped(tree, command).ok();
      assertThat(run.err()).as(command).isEmpty();
      assertThat(run.column("note")).as(command).containsOnly("NA");
    }
  }

  /** The comb of n leaves has probability 2^(n − 2)/(n − 1)! under Yule. */
  @Test
  void theLeastPIsThatOfTheComb() {
    String seven = "(((a,b),(c,d)),((e,f),g));";
    String eight = "(((a,b),(c,d)),(((e,f),g),h));";
    assertThat(Run.piped(seven, "test - -i sackin").row().get("note"))
        .endsWith("the least p is 0.0889");
    assertThat(Run.piped(eight, "test - -i sackin").row()).containsEntry("note", "NA");
    assertThat(Run.piped(eight, "test - --format table").out())
        .containsIgnoringWhitespaces("cannot tell", "the least p is 0.1 after Holm");
    for (String options : List.of("--unrooted", "--model uniform", "-i j-one")) {
      assertThat(Run.piped(seven, "test - " + options).column("note"))
          .as(options)
          .allMatch(note -> note.contains("least p"));
    }
    assertThat(
            Run.piped("((a:1,b:1):1,(c:.5,d:.5):1.5);", "test - -i sackin --dated")
                .row()
                .get("note"))
        .contains("least p");
  }

  @Test
  void withPolytomiesItIsThatOfTheCombWithAsManyNodes() {
    String star = "(a" + ",a".repeat(26) + ")";
    double comb = Run.piped("[&R](x,(y,(z," + star + ")));", "test - -i sackin").number("p");
    Run other =
        Run.piped(
            "[&R]((a,b),(c,d),(e,f)" + ",a".repeat(24) + ");", "test - -i sackin --level 0.0001");
    assertThat(Double.parseDouble(other.row().get("note").replaceFirst(".*least p is ", "")))
        .isCloseTo(comb, withinPercentage(0.5));
  }

  @Test
  void theSentenceExplainsHolmAndPointsToClades() {
    assertThat(Run.of("test --level 0.005 --format table", Run.EXAMPLE).out())
        .containsIgnoringWhitespaces("consistent", "By itself colless has p = 0.0021");
    assertThat(
            Run.piped(
                    trees(1, random -> Grown.yule(200, random).collapsed(length -> length < 0.2)),
                    "test - -i sackin --format table")
                .out())
        .containsIgnoringWhitespaces("% of the internal edges lost", "'phylobal clades'");
  }

  @Test
  void theScanHoldsItsLevel() {
    String scan = "clades - --dated --top 1 --draws 199";
    assertThat(
            rejected(
                Run.piped(trees(400, random -> Grown.outbreak(80, 0, 0, random)), scan),
                "p_adjusted"))
        .as("of 400")
        .isBetween(8L, 33L);
    assertThat(
            rejected(
                Run.piped(trees(400, random -> Grown.outbreak(80, 0.5, 0, random)), scan),
                "p_adjusted"))
        .as("of 400 with sampled ancestors")
        .isBetween(8L, 33L);
  }

  @Test
  void theScanFindsACladeWithTwiceTheBirthRate() {
    Run run =
        Run.piped(
            trees(200, random -> Grown.withFastClade(80, 2, random)),
            "clades - --dated --top 1 --draws 199");
    assertThat(rejected(run, "p_adjusted")).as("of 200").isGreaterThanOrEqualTo(140);
  }

  @Test
  void theScanPassesOverCladesThatAreMostlyListed() {
    Run run =
        Run.of("clades --dated --top 100 --min-leaves 5", WANTED.resolve("fast-clade.nwk")).ok();
    assertThat(run.column("z").stream().map(Double::valueOf).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(run.column("p")).containsOnly("NA");
    assertThat(run.column("clade_leaves"))
        .allMatch(leaves -> Integer.parseInt(leaves) >= 5)
        .doesNotContain("17", "19");
    for (Map<String, String> row : run.rows()) {
      assertThat(
              Run.of("compute --clade", row.get("clade"), WANTED.resolve("fast-clade.nwk")).row())
          .containsEntry("leaves", row.get("clade_leaves"));
    }
  }

  @Test
  void theRecommendedPairHasMorePowerThanTheDefaultFour() {
    String trees = trees(300, random -> Grown.lopsided(100, random));
    Function<String, Long> found =
        options ->
            Run.piped(trees, "test -" + options).rows().stream()
                .filter(row -> Double.parseDouble(row.get("p_holm")) <= 0.05)
                .map(row -> row.get("tree"))
                .distinct()
                .count();
    assertThat(found.apply(" -i recommended")).as("of 300").isBetween(245L, 280L);
    assertThat(found.apply("")).isBetween(155L, 205L);
  }
}
