package org.phylobal.internal.trees.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;

class ArchiveFormatTest {
  private static final String TREE = "((a,b),(c,d));\n";

  private static byte[] tar(String... namesAndTexts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        boolean link = namesAndTexts[i + 1].startsWith("->");
        byte[] text = link ? new byte[0] : namesAndTexts[i + 1].getBytes(UTF_8);
        TarArchiveEntry entry =
            new TarArchiveEntry(
                namesAndTexts[i], link ? TarConstants.LF_SYMLINK : TarConstants.LF_NORMAL);
        entry.setLinkName(link ? namesAndTexts[i + 1].substring(2) : "");
        entry.setSize(text.length);
        tar.putArchiveEntry(entry);
        tar.write(text);
        tar.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] zip(String... texts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < texts.length; i++) {
        zip.putNextEntry(new ZipEntry("m" + i));
        zip.write(texts[i].getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns each tree's leaves, and then the remarks. */
  private static List<Object> read(byte[] archive) throws IOException {
    List<Object> found = new ArrayList<>();
    try (TreeReader reader = new TreeReader(new ByteArrayInputStream(archive))) {
      for (Tree tree = reader.next(ReadDetail.SHAPE);
          tree != null;
          tree = reader.next(ReadDetail.SHAPE)) {
        found.add(tree.shape().leaves());
      }
      reader.remarks().forEach(remark -> found.add(remark.text()));
    }
    return found;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "See (Smith, 2001); and ((a,b),c); too.\n",
        "(Smith, 2001) showed it;\n",
        "(c) the authors\n",
        "print (($a,$b),$c);\n",
        "x <- ((a,b),c);\n",
        "f((a,b),c);\n",
        "name;who\nlion;(Linnaeus, 1758);\n",
        ">a\nACGT\n",
        "{\"a\": [1,",
        "<svg><g",
        "",
        "plot (x, y);\n"
      })
  void whatIsNoTreeFileIsPassedOverAndNamed(String text) throws IOException {
    assertThat(read(zip(text, TREE)))
        .containsExactly(
            4, "1 tree found in the archive, in m1; passed over, as they are no tree files: m0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a,b,c);",
        "[&R] ((a,b),c)",
        "gene1 ((a,b),c);",
        "# made by hand\n(('a (1)',b),c);",
        "3 1\n((a,b),c);",
        "#NEXUS\nbegin trees; tree t = ((a,b),c); end;",
        "It ran well.\nTree in newick format:\n\n((a:1,b:1):1,c:2);\n",
        "((a,b)[&x=1],\nc);"
      })
  void aTreeFileIsReadWhateverItsName(String text) throws IOException {
    assertThat(read(tar("run.txt", text))).startsWith(3);
  }

  @Test
  void aDamagedTreeFileIsAnErrorThatNamesIt() {
    assertThatThrownBy(() -> read(zip(TREE, "((a,b),(c,d);"))).hasMessageStartingWith("m1:1:");
  }

  @Test
  void linksAreFollowedWithinTheArchiveAlone() throws IOException {
    assertThat(
            read(
                tar(
                    "a/early",
                    "->../b/./t",
                    "b/t",
                    TREE,
                    "out",
                    "->/etc/hostname",
                    "loop",
                    "->loop")))
        .containsExactly(
            4,
            4,
            "2 trees found in the archive, in a/early, b/t; passed over, as they are no tree files:"
                + " out, loop");
  }

  @Test
  void anOldTarHasNoMark() throws IOException {
    byte[] old = tar("t", TREE);
    Arrays.fill(old, 257, 512, (byte) 0);
    Arrays.fill(old, 148, 156, (byte) ' ');
    TarUtils.formatCheckSumOctalBytes(
        TarUtils.computeCheckSum(Arrays.copyOf(old, 512)), old, 148, 8);
    assertThat(read(old)).startsWith(4);
  }

  @Test
  void noCutAndNoBadHeaderPasses() throws IOException {
    byte[] zip = zip(TREE, TREE);
    byte[] tar = tar("one", TREE, "two", TREE);
    for (int length = 4; length < zip.length - 1; length++) {
      byte[] cut = Arrays.copyOf(zip, length);
      assertThatThrownBy(() -> read(cut), "zip of %d", length)
          .isInstanceOf(TreeFileException.class);
    }
    for (int length = 300; length <= 2048; length += 4) {
      byte[] cut = Arrays.copyOf(tar, length);
      assertThatThrownBy(() -> read(cut), "tar of %d", length)
          .isInstanceOf(TreeFileException.class);
    }
    for (int at = 1024; at < 1024 + 148; at++) {
      byte[] changed = tar.clone();
      changed[at] ^= 1;
      assertThatThrownBy(() -> read(changed), "byte %d", at).isInstanceOf(TreeFileException.class);
    }
  }
}
