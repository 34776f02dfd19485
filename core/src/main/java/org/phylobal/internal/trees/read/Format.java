package org.phylobal.internal.trees.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.Detail;
import org.phylobal.internal.trees.Tree;

/** Reads the trees of one kind of file, one after another. */
interface Format {
  /** Returns the next tree, or null after the last. */
  @Nullable Tree next(Detail detail) throws IOException;
}
