package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phylobal.internal.trees.NodeNotes;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;

class FastNodeSuffixTest {
  private static final List<String> LABELS =
      List.of("t1", "95", "0.9", "a_label_of_more_than_twenty_bytes", "it's", "{3}");
  private static final List<String> COMMENTS = List.of("", "", "[&rate=0.5,x={1,2}]", "[]");
  private static final List<String> LENGTHS =
      List.of(
          "",
          ":0.25",
          ":12345678.",
          ":0.00012345678901234567",
          ":31.4159265358979323846264",
          ":1.5E-7",
          ":2.25e+02",
          ":0.0");
  private static final List<String> ODDITIES =
      List.of(
          "node_3_condensed_5_leaves",
          "'a b'",
          "é",
          "#H1",
          "[a[b]]",
          "[&s=\"]\"]",
          ":1,5",
          ":7",
          ":-0.5",
          "e",
          "e-",
          "E-0400",
          "123456789",
          ":NaN",
          " ",
          "\n",
          "\0",
          ",",
          ":",
          ".",
          ")");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"t1:0.25,|0.25", "t1[&a=1]:[&b=2]2.5E-1[c])|0.25", "t1,|NaN", "t1:1.e+02)|100"})
  void whatProgramsUsuallyWriteIsTaken(String text, double length) throws TreeFileException {
    ByteCursor source = new ByteCursor(new ByteArrayInputStream(text.getBytes(UTF_8)));
    source.peek();
    FastNodeSuffix plain = new FastNodeSuffix();
    assertThat(plain.take(source, true, true)).isTrue();
    assertThat(plain.length()).isEqualByComparingTo(length);
    assertThat(source.consumed()).isEqualTo(text.length() - 1);
  }

  @ParameterizedTest
  @EnumSource(names = {"SHAPE", "LENGTHS"})
  void treesRemarksAndErrorsAreThoseOfTheParser(ReadDetail detail) {
    requireSame("((a:1,b:2)0,95:3,c:4);", detail);
    requireSame("((a:0,1,b:0,2):0,3,c:0,4);", detail);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 4000; trial++) {
      requireSame(clade(3, random) + ";", detail);
    }
  }

  /** Bytes that come one at a time are not at hand, so the parser reads them its own way. */
  private static void requireSame(String text, ReadDetail detail) {
    byte[] bytes = text.getBytes(UTF_8);
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int count) {
            return super.read(into, offset, 1);
          }
        };
    assertThat(outcome(new ByteArrayInputStream(bytes), detail))
        .as(text)
        .isEqualTo(outcome(trickle, detail));
  }

  private static String outcome(InputStream in, ReadDetail detail) {
    ByteCursor source = new ByteCursor(in);
    source.pin();
    try {
      Tree tree = new NewickParser(source, new Lexer(source)).parse("", detail, NodeNotes::of);
      return tree.shape()
          + " "
          + IntStream.range(0, tree.shape().nodes()).mapToObj(tree::length).toList()
          + source.remarks()
          + source.column();
    } catch (TreeFileException e) {
      return e.in("file");
    }
  }

  private static String clade(int depth, SplittableRandom random) {
    boolean leaf = depth == 0 || random.nextInt(3) == 0;
    String inside =
        leaf
            ? ""
            : "("
                + clade(depth - 1, random)
                + (random.nextInt(10) == 0 ? "" : "," + clade(depth - 1, random))
                + ")";
    return inside
        + (random.nextInt(leaf ? 30 : 2) == 0 ? "" : piece(LABELS, random))
        + piece(COMMENTS, random)
        + piece(LENGTHS, random)
        + piece(COMMENTS, random);
  }

  private static String piece(List<String> usual, SplittableRandom random) {
    List<String> pieces = random.nextInt(25) == 0 ? ODDITIES : usual;
    return pieces.get(random.nextInt(pieces.size()));
  }
}
