package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Written;

class PamlFormatTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 2~(a,(b,c));~((a,b),c);|2",
        "2~(a,(b,c)); ((a,b),c);|2",
        "3 2~(a,(b,c)); best (so far)~A note (with brackets)~((a,b),c);|2",
        "3 1~(a,(b,c));~(x,y);~~3 1~((a,b),c);|2",
        "3 1~(a,(b,c));~((a,b),c);|1",
        "3 1~(a,(b,c));~// notes~3 1~((a,b),c);|1",
        "3 5~(a,(b,c));~((a,b),c);|2"
      })
  void eachBlockGivesAtMostTheTreesThatItAnnounces(String text, int trees) {
    assertThat(Written.outlines(text.replace('~', '\n')))
        .isEqualTo(List.of("(a,(b,c))", "((a,b),c)").subList(0, trees));
  }

  @Test
  void aBlockThatFallsShortIsRemarkedOn() throws IOException {
    try (TreeReader reader =
        new TreeReader(new ByteArrayInputStream("3 5\n(a,(b,c));\n".getBytes(UTF_8)))) {
      assertThat(reader.next(ReadDetail.SHAPE)).isNotNull();
      assertThat(reader.next(ReadDetail.SHAPE)).isNull();
      assertThat(reader.remarks()).singleElement().asString().contains("5 trees");
    }
  }
}
