package org.phylobal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Small awkward files, and files written by real programs. The latter belong to others, and are
 * read from beside the checkout if they are there.
 */
class TreeFilesTest {

  static List<Map<String, String>> cases() {
    return Run.table(Run.RESOURCES.resolve("cases/expected.tsv"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void awkwardFilesAreRead(Map<String, String> expected) {
    Run run = Run.of("compute", Run.RESOURCES.resolve("cases").resolve(expected.get("file")));
    if (expected.get("expected").startsWith("error: ")) {
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err())
          .containsPattern(":\\d+:\\d+: ")
          .contains(expected.get("expected").substring("error: ".length()));
    } else {
      Map<String, String> first = run.ok().rows().get(0);
      assertThat(
              "trees="
                  + run.rows().size()
                  + Stream.of("leaves", "sackin", "colless", "cophenetic")
                      .map(key -> " " + key + "=" + first.get(key))
                      .collect(Collectors.joining()))
          .isEqualTo(expected.get("expected"));
    }
  }

  @Test
  void realFilesAreRead() {

    for (Map<String, String> expected : Run.table(Run.real("expected.tsv"))) {
      List<Map<String, String>> rows =
          Run.of("compute", Run.real(expected.get("file"))).ok().rows();
      assertThat(rows).as(expected.get("file")).hasSize(Integer.parseInt(expected.get("trees")));
      Stream.of("leaves", "sackin", "colless", "cophenetic")
          .forEach(
              key ->
                  assertThat(rows.get(Integer.parseInt(expected.get("tree")) - 1))
                      .containsEntry(key, expected.get(key)));
    }
    Stream.of("network-snaq_bootstrap.tre", "network-snaq_fish.net")
        .forEach(
            file -> assertThat(Run.of("compute", Run.real(file)).err()).contains("is a network"));
  }

  @Test
  void everyRealTreeGetsAP() {
    Run.table(Run.real("expected.tsv")).stream()
        .map(row -> row.get("file"))
        .distinct()
        .forEach(
            file ->
                assertThat(Run.of("test -i colless --draws 200", Run.real(file)).ok().column("p"))
                    .as(file)
                    .doesNotContain("NA"));
  }

  /** The values are those of ape's root and drop.tip, and of DendroPy's reroot_at_midpoint. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fasttree-dengue.nwk|--outgroup FJ850106|8684|721209",
        "fasttree-dengue.nwk|--outgroup FJ432726|11094|1148984",
        "fasttree-dengue.nwk|--outgroup EF105380,EF105383|7731|552583",
        "fasttree-dengue.nwk|--outgroup JX286525,JX286520,KC294211|10773|1093245",
        "fasttree-dengue.nwk|--drop JX669477,FM210202,AF204178|7806|567673",
        "fasttree-dengue.nwk|--drop"
            + " FJ898460,EU726767,FM210222,FJ898466,FM210227,GQ868553|7775|561320",
        "raxmlng-snakes.bestTree|--outgroup Lampropeltis_multifasciata|149|711",
        "raxmlng-snakes.bestTree|--outgroup Cemophora_coccinea|106|238",
        "raxmlng-snakes.bestTree|--outgroup Lampropeltis_nigra,Lampropeltis_getula|123|457",
        "dated-anoles.tre|--outgroup lineatopus|991|18230",
        "dated-anoles.tre|--outgroup krugi|1179|27536",
        "dated-anoles.tre|--outgroup dolichocephalus,hendersoni|1270|32188",
        "dated-anoles.tre|--outgroup garmani,opalinus|1078|22684",
        "dated-anoles.tre|--drop whitemani,luteogularis,marcanoi|758|7216",
        "dated-anoles.tre|--drop luteogularis,pulchellus,bartschi,caudalis,guafe,krugi|742|7034",
        "fasttree-dengue.nwk|--midpoint|6380|309842",
        "raxmlng-snakes.bestTree|--midpoint|116|274",
        "dated-anoles.tre|--midpoint|793|7674"
      })
  void rootingAndDroppingAgreeWithOtherPrograms(
      String file, String options, String sackin, String cophenetic) {

    assertThat(Run.of("compute " + options, Run.real(file)).ok().rows().get(0))
        .containsEntry("sackin", sackin)
        .containsEntry("cophenetic", cophenetic);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"x.txt|((A=1,b),(c,d));", "x|((a,b),(c,@e));", "x.nwk|Tree of life ((a,b),(c,d));"})
  void anArchiveKeepsTreesWhoseLabelsLookLikeCode(String name, String text, @TempDir Path folder)
      throws IOException {
    Path archive = folder.resolve("trees.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(text.getBytes(UTF_8));
    }
    assertThat(Run.of("compute", archive).ok().column("sackin")).containsExactly("8");
  }
}
