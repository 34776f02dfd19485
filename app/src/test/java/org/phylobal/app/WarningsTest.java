package org.phylobal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Choices and files that would mislead without a word. */
class WarningsTest {
  private static final Path VIRUS = Run.ROOT.resolve("examples/virus.nwk");
  private static final Path CONSENSUS = Run.ROOT.resolve("examples/consensus.nwk");

  @Test
  void aFitNamesWhatBiasesIt() {
    assertThat(Run.of("fit", VIRUS).ok().err()).contains("the leaves are not level");
    assertThat(Run.piped(Run.comb(30), "fit -").ok().err()).contains("alone beside the root");
    assertThat(Run.of("fit --resolve 2", CONSENSUS).ok().err()).contains("pulled toward it");
    assertThat(Run.of("fit", Run.EXAMPLE).ok().err()).isEmpty();
  }

  @Test
  void aPoolIsToldToResolveInTheWayThatItTakes() {
    assertThat(Run.of("fit --pool", CONSENSUS).err()).contains("--resolve 1 (tree 1)");
    assertThat(Run.of("fit --pool --resolve 1", CONSENSUS).status()).isZero();
  }

  /** The exact law of the same toll in whole numbers is the truth. */
  @ParameterizedTest
  @ValueSource(strings = {"3^b", "10^b", "a^b"})
  void aTollOfManyDigitsHasAnHonestError(String toll) {
    String tree = "(((((((((((a,b),c),(d,e)),f),g),((h,i),j)),k),l),(m,n)),o),(((p,q),r),(s,t)));";
    Run truth = Run.piped(tree, "test - --method enumeration --toll floor(" + toll + ")").ok();
    double lower = Double.parseDouble(truth.column("p_lower").get(0));
    for (String method : List.of("inversion", "simulation", "enumeration")) {
      Run run = Run.piped(tree, "test - --method " + method + " --toll " + toll).ok();
      double error = Double.parseDouble(run.column("p_error").get(0));
      assertThat(Double.parseDouble(run.column("p_lower").get(0)))
          .as(method)
          .isCloseTo(lower, within(3 * error + 1e-12));
    }
  }

  @Test
  void aLargeConstantDoesNotHideAVariance() {
    assertThat(
            Double.parseDouble(Run.of("moments -n 100 --toll 10^15+b").column("variance").get(0)))
        .isCloseTo(
            Double.parseDouble(Run.of("moments -n 100 --toll b").column("variance").get(0)),
            within(1e-10));
    assertThat(Run.of("moments -n 1200 --toll 10^15+b").err()).contains("rounding hides");
  }

  @Test
  void aMidpointIsNoRootForDates() {
    assertThat(Run.of("test --dated --midpoint", VIRUS).ok().err()).contains("changes the dates");
  }

  @Test
  void aPosteriorJustOverOneIsNoPercentage() {
    String tree = "(((a,b)1.0002,c)0.4,(d,e)0.9);";
    assertThat(Run.piped(tree, "compute - -i sackin --collapse-support 0.5").ok().err()).isEmpty();
    assertThat(Run.piped(tree, "compute - -i sackin --collapse-support 70").ok().err())
        .contains("from 0 to 1 (");
  }

  @Test
  void aStrayCommaIsNotTakenForALeafInSilence() {
    assertThat(Run.piped("(((a,b),c,),(d,e));", "compute - -i sackin").ok().err())
        .contains("some leaves have no label");
    assertThat(Run.piped("((,),(,));", "compute - -i sackin").ok().err()).isEmpty();
  }

  @Test
  void aNullTreeThatIsNotUsedDoesNotCostTheRoot(@TempDir Path folder) throws IOException {
    Path trees =
        Files.writeString(
            folder.resolve("null"), Run.of("simulate -n 48 --count 200").out() + "(a,b,c);");
    assertThat(Run.of("test -i colless", Run.EXAMPLE, "--against", trees).column("tested_value"))
        .containsExactly("275");
  }

  @Test
  void aSampleHasNoMoreDoubtfulRejectionsThanRejections() {
    // Eight leaves in a comb have p = 0.025, which Holm's adjustment for four indices lifts.
    String trees = Run.comb(8) + Run.comb(8) + Run.comb(12);
    assertThat(Run.piped(trees, "test - --summary --format table").ok().out().replace('\n', ' '))
        .contains("1 is more lopsided", "In 1 rejected tree,");
  }
}
