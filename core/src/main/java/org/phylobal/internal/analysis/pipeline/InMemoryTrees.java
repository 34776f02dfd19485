package org.phylobal.internal.analysis.pipeline;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.read.Remark;
import org.phylobal.internal.trees.read.TreeFileException;

/** Trees that a program holds in a list, read as one source. A faulty item costs only itself. */
public record InMemoryTrees(List<Item> items) implements TreeSource {
  /** One item, and a name that its trees take unless it is empty. */
  public record Item(String name, Opening trees) {}

  /** Starts to read an item. */
  public interface Opening {
    Cursor open() throws IOException;
  }

  @Override
  public String name() {
    return "-";
  }

  @Override
  public Cursor open() {
    return new InTurn();
  }

  private final class InTurn implements Cursor {
    private final Set<Remark> remarks = new LinkedHashSet<>();
    private int at;
    private @Nullable Cursor open;

    @Override
    public @Nullable Tree next(ReadDetail detail) throws IOException {
      for (; at < items.size(); at++) {
        Item item = items.get(at);
        try {
          open = open == null ? item.trees.open() : open;
          Tree tree = open.next(detail);
          if (tree != null) {
            return item.name.isEmpty() ? tree : tree.named(item.name);
          }
          close();
        } catch (TreeFileException e) {
          int number = at + 1;
          if (!e.costsOneTree()) {
            close();
            at++;
          }
          throw items.size() == 1 ? e : e.ofItem(number);
        }
      }
      return null;
    }

    @Override
    public List<Remark> remarks() {
      return List.copyOf(remarks);
    }

    @Override
    public void close() throws IOException {
      if (open != null) {
        remarks.addAll(open.remarks());
        open.close();
        open = null;
      }
    }
  }
}
