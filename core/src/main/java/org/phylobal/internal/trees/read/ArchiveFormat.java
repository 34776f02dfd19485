package org.phylobal.internal.trees.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Phrases;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;

/** The tree files in a zip or tar archive, in its order. Its other members are passed over. */
final class ArchiveFormat implements TreeFormat {
  private static final int MOST_NESTED = 2;
  private static final int MOST_NAMED = 4;

  /** What the Mac's Finder adds, and the records that QIIME 2 keeps beside its data. */
  private static final Pattern IGNORED =
      Pattern.compile("(?s)(.*/)?(__MACOSX/.*|provenance/.*|\\.[^/]*)");

  private static final Pattern NOT_TREES =
      Pattern.compile("(?is).*(readme[^/]*|\\.(ya?ml|bib|md5?|html?|js|css|py|r|sh))");

  private final ByteCursor source;
  private final ArchiveInputStream<?> archive;
  private final int depth;
  private final List<String> used = new ArrayList<>();
  private final CRC32 checksum = new CRC32();
  private @Nullable ArchiveEntry entry;
  private @Nullable TreeReader member;
  private boolean begun;
  private long trees;

  ArchiveFormat(ByteCursor source, boolean zip, int depth) throws TreeFileException {
    if (depth > MOST_NESTED) {
      throw new TreeFileException("archives are nested too deeply; unpack this one");
    }
    this.source = source;
    this.depth = depth;
    this.archive =
        zip
            ? new ZipArchiveInputStream(CursorStreams.bytes(source), "UTF-8", true, true)
            : new TarArchiveInputStream(CursorStreams.bytes(source));
  }

  @Override
  public @Nullable Tree next(ReadDetail detail) throws IOException {
    while (member != null || advance()) {
      Tree tree = fromMember(detail);
      if (tree != null) {
        trees++;
        return tree;
      }
    }
    if (trees == 0) {
      throw new TreeFileException("this archive or Office document holds no tree file");
    }
    source.remark(
        Phrases.counted(trees, "tree")
            + " found in the archive, in "
            + String.join(", ", used.subList(0, Math.min(MOST_NAMED, used.size())))
            + (used.size() > MOST_NAMED ? " and " + (used.size() - MOST_NAMED) + " more" : ""));
    return null;
  }

  private @Nullable Tree fromMember(ReadDetail detail) throws IOException {
    String name = Objects.requireNonNull(entry).getName();
    if (IGNORED.matcher(name).matches() || NOT_TREES.matcher(name).matches()) {
      return null;
    }
    try {
      member = member == null ? new TreeReader(content(), depth + 1) : member;
      Tree tree = member.next(detail);
      member.remarks().forEach(source::remark);
      if (tree != null) {
        if (!begun) {
          used.add(name);
        }
        begun = true;
        return tree;
      }
    } catch (TreeFileException e) {
      if (begun || !e.isForeign()) {
        if (!e.costsOneTree()) {
          step();
        }
        throw e.within(name);
      }
    }
    member = null;
    return null;
  }

  private InputStream content() {
    return new CheckedInputStream(archive, checksum) {
      @Override
      public void close() {}
    };
  }

  private boolean advance() throws TreeFileException {
    begun = false;
    step();
    return entry != null;
  }

  /** The reader leaves checksums to us, and may learn a member's only as it moves to the next. */
  private void step() throws TreeFileException {
    try {
      ArchiveEntry before = entry;
      if (before != null) {
        content().transferTo(OutputStream.nullOutputStream());
      }
      entry = archive.getNextEntry();
      if (before instanceof ZipArchiveEntry zipped && zipped.getCrc() != checksum.getValue()) {
        throw new IOException("bad checksum of " + before.getName());
      }
      checksum.reset();
    } catch (UnsupportedZipFeatureException e) {
      throw new TreeFileException(
          0, 0, "this zip archive is encrypted, or compressed in an unusual way; unpack it first");
    } catch (IOException | IllegalArgumentException | ArithmeticException e) {
      throw new TreeFileException(
          Unpacking.describe(
              e instanceof IOException failure ? failure : new IOException(e.getMessage())));
    }
  }
}
