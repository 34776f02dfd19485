package org.phylobal.internal.analysis.pipeline;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.read.Remark;
import org.phylobal.internal.trees.read.TreeFileException;

/** One source being read: its burn-in is skipped, and a fault ends it. */
final class OpenSource implements Closeable {
  private final TreeSource source;
  private final Burnin burnin;
  private TreeSource.@Nullable Cursor trees;
  private @Nullable Path copy;
  private long skipped;
  private long number;

  OpenSource(TreeSource source, Burnin burnin) {
    this.source = source;
    this.burnin = burnin;
  }

  /** Returns the next tree after the burn-in, or null. */
  @Nullable Tree next(ReadDetail detail) throws IOException {
    TreeSource.Cursor open = trees == null ? open() : trees;
    trees = open;
    while (true) {
      Tree tree;
      try {
        tree = open.next(number < skipped ? ReadDetail.SHAPE : detail);
      } catch (TreeFileException e) {
        if (e.costsOneTree() && ++number <= skipped) {
          continue;
        }
        throw e;
      }
      if (tree == null || ++number > skipped) {
        return tree;
      }
    }
  }

  /** A percentage takes two passes, so what can be read only once is first copied. */
  private TreeSource.Cursor open() throws IOException {
    if (!burnin.needsTotal()) {
      skipped = burnin.of(0);
      return source.open();
    }
    TreeSource again = source.repeatable(this::temporaryFile);
    long total = 0;
    try (TreeSource.Cursor counted = again.open()) {
      while (passes(counted)) {
        total++;
      }
    } catch (TreeFileException e) {
      // The second pass reports it, after the whole trees.
    }
    skipped = burnin.of(total);
    return again.open();
  }

  private static boolean passes(TreeSource.Cursor trees) throws IOException {
    try {
      return trees.next(ReadDetail.SHAPE) != null;
    } catch (TreeFileException e) {
      if (e.costsOneTree()) {
        return true;
      }
      throw e;
    }
  }

  private Path temporaryFile() {
    try {
      Path file = Files.createTempFile("phylobal", ".trees");
      file.toFile().deleteOnExit();
      copy = file;
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String name() {
    return source.name();
  }

  /** Returns the place in the file of the tree last read. */
  long number() {
    return number;
  }

  boolean skippedAll() {
    return number > 0 && number <= skipped;
  }

  List<Remark> remarks() {
    return trees == null ? List.of() : trees.remarks();
  }

  @Override
  public void close() {
    try {
      if (trees != null) {
        trees.close();
      }
      if (copy != null) {
        Files.deleteIfExists(copy);
      }
    } catch (IOException e) {
      // All that was wanted has been read.
    }
  }
}
