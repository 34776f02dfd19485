package org.phylobal.internal.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;

/** Reads the trees of one kind of file, one after another. */
interface Format {
  /** Returns the next tree, or null after the last. */
  @Nullable Tree next(Detail detail) throws IOException;
}
