package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.github.luben.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.Fixtures;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Seeds;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Tree;
import org.phylobal.spi.Shape;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class TreeReaderTest {
  private static final String COMB = "((t1,t2),t3);";
  private static final List<String> SAMPLES =
      List.of(
          "[&R] ((a:1,'b ''x'' (y)':2e-1)90[&&NHX:S=x]:0.5,é:1);",
          "#NEXUS\n"
              + "begin taxa; taxlabels a b 'é'; end;\n"
              + "begin data; matrix a ACGT(A,C) b 5'AC; end;\n"
              + "BEGIN TREES;\n"
              + "translate 1 a, 2 b;\n"
              + "TREE * one [&lnP=-1] = [&R] ((1,2),3);\n"
              + "END;",
          "<phyloxml><phylogeny"
              + " rooted='true'><clade><clade><clade><name>a</name></clade><clade/></clade><clade><taxonomy><code>é</code></taxonomy></clade></clade></phylogeny></phyloxml>",
          "<n:nexml xmlns:n='x'><otus><otu id='o' label='é'/></otus><trees><tree><node"
              + " id='r'/><node id='i'/><node id='a'/><node id='b'/><node id='c' otu='o'/><edge"
              + " source='i' target='a'/><edge source='r' target='c'/><edge source='r'"
              + " target='i'/><edge source='i' target='b'/></tree></trees></n:nexml>",
          "{\"meta\":{\"tree\":1},\"tree\":{\"children\":[{\"children\":[{\"name\":\"a\"},{}]},{\"name\":\"é\",\"node_attrs\":{\"div\":2}}]}}",
          "{\"placements\":[],\"tree\":\"((a:1{0},b:1{1}):1{2},é:1{3}){4};\"}",
          "tread 'a (note)'\n((a b )é );\nproc-;",
          " 3 1\n((a #1, b '$2') #1 :0.1, é); / * note */\n// end\n(x,y);",
          "ms 3 1 -T\n1 2 3\n\n//\n[7]((1:1,2:1):1,é:2);\nsegsites: 0\n",
          "Iteration\tPosterior\tpsi\n0\t-1.5\t((a[&index=1]:1,b:1):1,é:1);\n",
          "Run (no. 1), by us\n(see notes)\nBest: ((a:1,b:1):1,é:2); 4\nDone (3 s).\n",
          "((a:0,5,b:0,25)0,9:1,é:1,5);",
          "((al:0.1\n2,be\nta:{x,1:y,2}):1,é:2);",
          "xread 2 3\na 01\nb 0[01]\né 11\n;\ntread ((0 1) 2);",
          "#NEXUS\n"
              + "begin data; dimensions ntax=3 nchar=2; matrix\n"
              + "a AC\n"
              + "b A{CG}\n"
              + "é AC; end;\n"
              + "begin trees; link taxa=x; tree t = ((1,2),3); end;",
          "# a remark (with, commas)\nmy tree = ((Homo sapiens,b#H1),é)");

  private static List<Tree> read(byte[] bytes, ReadDetail detail, List<Tree> trees)
      throws IOException {
    try (TreeReader reader = new TreeReader(new ByteArrayInputStream(bytes))) {
      for (Tree tree = reader.next(detail); tree != null; tree = reader.next(detail)) {
        trees.add(tree);
      }
    }
    return trees;
  }

  private static List<Tree> read(String text) throws IOException {
    return read(text.getBytes(UTF_8), ReadDetail.FULL, new ArrayList<>());
  }

  static List<String> samples() {
    return SAMPLES;
  }

  @ParameterizedTest
  @MethodSource("samples")
  void everyFormatReadsAlikeInAnyEncodingLineEndingAndCompression(String sample)
      throws IOException {
    List<byte[]> variants =
        new ArrayList<>(
            List.of(
                sample.getBytes(UTF_8),
                ("\ufeff" + sample).getBytes(UTF_8),
                sample.replace("\n", "\r\n").getBytes(UTF_8),
                sample.replace('\n', '\r').getBytes(UTF_8)));
    Stream.of("UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "ISO-8859-1")
        .forEach(name -> variants.add(sample.getBytes(Charset.forName(name))));
    for (String codec : List.of("gzip", "bzip2", "xz", "zstd")) {
      variants.add(compress(codec, sample));
    }
    for (byte[] bytes : variants) {
      assertThat(read(bytes, ReadDetail.SHAPE, new ArrayList<>()))
          .singleElement()
          .extracting(Tree::shape)
          .hasToString(COMB);
      assertThat(read(bytes, ReadDetail.FULL, new ArrayList<>()).get(0).label(3)).isEqualTo("é");
    }
  }

  private static byte[] compress(String codec, String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        switch (codec) {
          case "gzip" -> new GZIPOutputStream(bytes);
          case "bzip2" -> new BZip2CompressorOutputStream(bytes);
          case "xz" -> new XZOutputStream(bytes, new LZMA2Options(0));
          default -> new ZstdOutputStream(bytes);
        }) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void aCutArchiveGivesItsWholeTreesAndThenTheError() throws IOException {
    byte[] whole =
        compress(
            "gzip",
            IntStream.range(0, 3000)
                .mapToObj(i -> "((a:" + i + ",b),c);\n")
                .collect(Collectors.joining()));
    List<Tree> trees = new ArrayList<>();
    assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2), ReadDetail.SHAPE, trees))
        .hasMessageContaining("cut short");
    assertThat(trees).hasSizeGreaterThan(1000);
  }

  @Test
  void anyShapeWithAnyLabelsCommentsAndSpacingReadsBack() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = Seeds.stream(seed);
      Written written = new Written(random);
      String text = written.node(1 + random.nextInt(seed % 50 == 0 ? 9000 : 30)) + ";";
      Tree tree = read(text).get(0);
      int[] leaves =
          IntStream.range(0, tree.shape().nodes()).filter(tree.shape()::isLeaf).toArray();
      assertThat(tree.shape())
          .as(text)
          .hasToString(
              Shape.of(written.below.stream().mapToInt(size -> size).toArray()).toString());
      assertThat(read(text.getBytes(UTF_8), ReadDetail.SHAPE, new ArrayList<>()).get(0).shape())
          .hasToString(tree.shape().toString());
      assertThat(Arrays.stream(leaves).mapToObj(tree::label)).as(text).isEqualTo(written.labels);
      assertThat(IntStream.range(0, tree.shape().nodes()).mapToObj(tree::length))
          .as(text)
          .isEqualTo(written.lengths);
    }
  }

  /** Writes a random tree, and keeps what a reader should find. */
  private record Written(
      SplittableRandom random, List<Integer> below, List<String> labels, List<Double> lengths) {
    Written(SplittableRandom random) {
      this(random, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    String pick(String... options) {
      return options[random.nextInt(options.length)];
    }

    String blank() {
      return pick(
          "",
          "",
          " ",
          "\r\n\t",
          "[a 'note, (with) [nested] things;]",
          "[&name=\"x]y[[\",set={1,2}]",
          "[&height=5\" tall]\n",
          "[é 松\n]");
    }

    String node(int leaves) {
      StringJoiner children =
          new StringJoiner(",", blank() + "(", ")" + pick("", "98", "0.9/100", "'a;b'"));
      for (int left = leaves; leaves > 1 && left > 0; ) {
        int size = 1 + random.nextInt(Math.min(left, leaves - 1));
        children.add(node(size));
        left -= size;
      }
      String label =
          pick("oak", "L'Aquila/1", "松", "a (b), c: [d];", "it's", "1e5", "x#1", "=A1", "<b>");
      if (leaves == 1) {
        labels.add(label);
      }
      double length =
          pick("a", "b").equals("a")
              ? random.nextDouble() * Math.pow(10, random.nextInt(-9, 9))
              : random.nextInt(2000) / 1000.0;
      below.add(leaves);
      lengths.add(length);
      String name =
          label.contains("(") || below.size() == 1 || random.nextBoolean()
              ? "'" + label.replace("'", "''") + "'"
              : label;
      return (leaves > 1 ? children.toString() : blank() + name)
          + blank()
          + ":"
          + blank()
          + length
          + blank();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aMangledFileGivesTreesOrAnErrorOfItsOwn(String sample) {
    SplittableRandom random = Seeds.stream(sample.length());
    byte[] noise = "(),;:[]'\"<>{}#= \n\0é/*x1".getBytes(UTF_8);
    for (int trial = 0; trial < 1500; trial++) {
      byte[] bytes =
          Arrays.copyOf(
              sample.getBytes(UTF_8),
              sample.length() + 1 - (trial % 3 == 0 ? random.nextInt(sample.length()) : 0));
      for (int i = trial % 3; i > 0; i--) {
        bytes[random.nextInt(bytes.length)] = noise[random.nextInt(noise.length)];
      }
      ReadDetail detail = ReadDetail.values()[random.nextInt(3)];
      assertThat(catchThrowable(() -> read(bytes, detail, new ArrayList<>())))
          .as(new String(bytes, UTF_8))
          .satisfiesAnyOf(
              thrown -> assertThat(thrown).isNull(),
              thrown -> assertThat(thrown).isInstanceOf(TreeFileException.class));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "(a,b);~((é,d);|line 2, column 7: a semicolon with 1 parenthesis still open in tree 2 (tree"
            + " 1 is whole)",
        "(a,b));|column 6: a closing parenthesis",
        "(a:1 b:2,c);|column 6: expected a comma",
        "(a:1.2.3,b);|expected a comma",
        "(a:x,b);|'x' is not a number",
        "(a,'b);|column 4: the file ends inside a quoted label",
        "(a(b,c));|a comma is missing",
        "((a,(b)#H1),(#H1,c));|network",
        "((a,(b)x#1),(#1,c));|network",
        ">a~ACGT|FASTA alignment",
        "2 4~a ACGT~b ACGT|PHYLIP alignment",
        "#NEXUS~begin data; matrix a AC; end;|NEXUS alignment",
        "#NEXUS~begin trees; tre one = (a,b); end;|no TREE command",
        "~|empty",
        "<beast/>|BEAST input",
        "#NEXUS begin trees; tree a = (a,b); end; (a,b);|two formats",
        "Iteration\tx\ty~0\t1\t(a,b);~10\t1|ends inside a row",
        "{\"a\":1}|no \"tree\"",
        "some words; more words;|found the text",
        "<nexml><network/></nexml>|network",
        "<!DOCTYPE p [<!ENTITY e SYSTEM"
            + " 'absent.txt'>]><phyloxml><phylogeny><name>&e;</name></phylogeny></phyloxml>|not"
            + " declared"
      })
  void anErrorNamesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace("~", "\r\n")))
        .isInstanceOf(TreeFileException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
  void aDamagedLaterMemberIsAnErrorAfterTheTreesBeforeIt(String codec) throws IOException {
    byte[] member = compress(codec, COMB + "\n");
    byte[] joined = Arrays.copyOf(member, member.length + 6);
    System.arraycopy(member, 0, joined, member.length, 6);
    List<Tree> trees = new ArrayList<>();
    assertThatThrownBy(() -> read(joined, ReadDetail.SHAPE, trees))
        .isInstanceOf(TreeFileException.class);
    assertThat(trees).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#NEXUS begin trees; tree a = (a,b); End; tree b = (a,b); End;",
        "tree a = [&R] (a,b); tree b = (a,b); End;",
        "(a,b); (a,b); End;",
        "(0 (1 2 ))*(0 (1 2 ));",
        "(a,b)\n(a,b)\n"
      })
  void noTreeIsLostOrMadeUpAtAJoin(String text) throws IOException {
    assertThat(read(text)).hasSize(2).allMatch(tree -> tree.shape().leaves() > 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[&W 0.9](a,b);[&W 0.1](a,b);|unequal weights",
        "((a:0,1,b:0,1):0,1,c:0,2);|decimal commas",
        "(a,node_3_condensed_5_leaves:0);|condensed",
        "1~(a,b);~(a,b);|left out",
        "Iteration\tx\ty~0\t(a,b);\t(a,b);|several trees",
        "<nexml><tree><node id='a'/></tree></nexml>|may be unrooted"
      })
  void whatMayMisleadIsRemarkedOn(String text, String remark) throws IOException {
    TreeReader reader =
        new TreeReader(new ByteArrayInputStream(text.replace('~', '\n').getBytes(UTF_8)));
    while (reader.next(ReadDetail.SHAPE) != null) {
      assertThat(reader.remarks()).hasSizeLessThan(2);
    }
    assertThat(reader.remarks()).singleElement().asString().contains(remark);
  }

  @Test
  void aLabelPastTheLimitIsRefused() {
    assertThatThrownBy(() -> read("(a," + "x".repeat(Limits.LABEL_BYTES + 1) + ");"))
        .hasMessageContaining("limited to 1,000,000 bytes");
  }

  @Test
  void depthIsNoLimitInAnyFormat() throws IOException {
    int depth = 100_000;
    for (String text :
        List.of(
            Fixtures.comb(depth + 1).toString(),
            "<phyloxml><phylogeny>"
                + "<clade><clade/>".repeat(depth)
                + "<clade/>"
                + "</clade>".repeat(depth)
                + "</phylogeny></phyloxml>",
            "{\"tree\":" + "{\"children\":[{},".repeat(depth) + "{}" + "]}".repeat(depth) + "}")) {
      assertThat(read(text).get(0).shape().nodes()).isEqualTo(2 * depth + 1);
    }
  }

  @Test
  void oneChildNodesGoAndTheirLengthsAddUp() throws IOException {
    Tree tree = read("[&U] (((a:1):2,b:1):1):1;").get(0);
    assertThat(tree.suppressed()).isEqualTo(2);
    assertThat(tree.length(0)).isEqualTo(3);
    assertThat(tree.rootedness()).isEqualTo(Rootedness.UNROOTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz", "zstd"})
  void severalMembersAndTheirPaddingAreLegal(String codec) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int member = 0; member < 3; member++) {
      bytes.write(compress(codec, COMB));
      bytes.write(
          codec.equals("zstd") && member == 0
              ? new byte[] {0x5f, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 7}
              : new byte[512 * member]);
    }
    assertThat(read(bytes.toByteArray(), ReadDetail.SHAPE, new ArrayList<>())).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1\n", "(("})
  void aBadChecksumSpoilsAllThatWasRead(String start) throws IOException {
    byte[] bytes = compress("gzip", start + (COMB + "\n").repeat(40_000));
    bytes[bytes.length - 6] ^= 1;
    assertThatThrownBy(() -> read(bytes, ReadDetail.SHAPE, new ArrayList<>()))
        .hasMessageContaining("nothing read from this file can be trusted")
        .hasMessageNotContaining("whole");
  }

  /** The loss of one parenthesis must be an error, however lenient the path that reads the tree. */
  @ParameterizedTest
  @ValueSource(
      strings = {"%s", "name: %s", "A log, of sorts.\n%s\nDone.", "((x,y),z);\n%s\n((x,y),z);"})
  void aTreeThatHasLostAParenthesisIsNeverRead(String setting) {
    for (String tree :
        List.of(
            "(((a,b),c),(d,e));",
            "(((a:1,b:1):1,c:2):1,d:3);",
            "(((a:0,5,b:0,5):1,c:2):1,d:3);",
            "((a:1,b\nb:1):1,(c:1,d:1):1);")) {
      IntStream.range(0, tree.length())
          .filter(at -> "()".indexOf(tree.charAt(at)) >= 0)
          .mapToObj(at -> setting.replace("%s", tree.substring(0, at) + tree.substring(at + 1)))
          .forEach(
              text ->
                  assertThatThrownBy(() -> read(text), text.replace("%", ""))
                      .isInstanceOf(TreeFileException.class));
    }
  }
}
