package org.phylobal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.read.TreeFileException;
import org.phylobal.internal.trees.read.TreeReader;
import org.phylobal.spi.Shape;

/**
 * Reads the shapes of trees, in any format, compression and encoding that the command line reads.
 */
public final class Trees {
  private Trees() {}

  /**
   * Returns the first tree in some text, usually Newick.
   *
   * @throws IllegalArgumentException with the line, column and cause, if the text is no tree
   */
  public static Shape parse(String text) {
    try (TreeReader reader = new TreeReader(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
      return Objects.requireNonNull(reader.next(ReadDetail.SHAPE)).shape();
    } catch (IOException e) {
      throw new IllegalArgumentException(OptionNames.JAVA.render(e.getMessage()));
    }
  }

  /** Returns every tree of a file, rooted as written. */
  public static List<Shape> read(Path file) throws IOException {
    List<Shape> shapes = new ArrayList<>();
    forEach(file, shapes::add);
    return shapes;
  }

  /**
   * Hands over the trees of a file one at a time, in constant memory.
   *
   * @throws IOException with the file, line, column and cause, after the trees before the fault
   */
  public static void forEach(Path file, Consumer<? super Shape> action) throws IOException {
    try (TreeReader reader = new TreeReader(TreeReader.bytesOf(file))) {
      for (Tree tree = reader.next(ReadDetail.SHAPE);
          tree != null;
          tree = reader.next(ReadDetail.SHAPE)) {
        action.accept(tree.shape());
      }
    } catch (TreeFileException e) {
      throw new IOException(OptionNames.JAVA.render(e.in(file.toString())));
    }
  }
}
