package org.phylobal.internal.read;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;

/** Streams the trees of a file in any supported format, compression and encoding. */
public final class TreeReader implements Closeable {
  private final InputStream content;
  private final Source source;
  private @Nullable Format format;
  private long count;

  /** Takes over a stream. */
  public TreeReader(InputStream in) throws IOException {
    try {
      content = Unpacking.open(in);
    } catch (IOException e) {
      in.close();
      throw e instanceof TreeFileException ? e : new TreeFileException(Source.unreadable(e));
    }
    source = new Source(content);
  }

  /** Opens a file's bytes, or says why they cannot be had. */
  public static InputStream bytesOf(Path file) throws TreeFileException {
    if (Files.isDirectory(file)) {
      throw new TreeFileException("this is a directory; name the tree files in it");
    }
    try {
      return new FileInputStream(file.toFile());
    } catch (IOException e) {
      throw new TreeFileException(
          Files.exists(file) ? "this file cannot be read; check its permissions" : "no such file");
    }
  }

  /** Returns the next tree, or null after the last. A file with none is an error. */
  public @Nullable Tree next(Detail detail) throws IOException {
    if (format == null) {
      format = Sniffer.formatOf(source);
    }
    Tree tree;
    try {
      tree = format.next(detail);
    } catch (RefusedException e) {
      throw source.error(String.valueOf(e.getMessage()));
    } catch (TreeFileException e) {
      throw count == 0 ? e : e.followedBy(" in tree " + (count + 1) + " (" + whole() + ")");
    }
    if (tree == null && count == 0) {
      throw new TreeFileException("there is no tree in this file");
    }
    count += tree == null ? 0 : 1;
    return tree;
  }

  private String whole() {
    return count == 1
        ? "tree 1 is whole"
        : "trees 1 " + (count == 2 ? "and " : "to ") + count + " are whole";
  }

  /** Returns what the user should know about the file, as far as it is read. */
  public List<String> remarks() {
    return source.remarks();
  }

  @Override
  public void close() throws IOException {
    content.close();
  }
}
