package org.phylobal.app.input;

import com.google.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Terminal;
import org.phylobal.app.output.Texts;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.prepare.Preparation;
import org.phylobal.internal.prepare.PreparationException;
import org.phylobal.internal.prepare.Resolver;
import org.phylobal.internal.read.TreeFileException;
import org.phylobal.internal.read.TreeReader;
import org.phylobal.internal.support.Seeds;
import org.phylobal.internal.support.Workers;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;

/**
 * Reads files, prepares their trees and hands them on one at a time. A fault in one file does not
 * stop the others.
 */
public final class TreeFeed {
  private final Terminal terminal;
  private final Messages messages;

  /**
   * What to read, and what to do to each tree.
   *
   * @param resolutions how many times to resolve a tree with polytomies, or 0
   * @param overview whether each file's first tree keeps its labels and lengths
   */
  public record Plan(
      List<String> files,
      Burnin burnin,
      Preparation preparation,
      int resolutions,
      Model model,
      long seed,
      boolean overview,
      Workers workers) {}

  /** Takes the trees. */
  public interface Sink {
    void accept(Specimen specimen, FileNotes notes);

    /** Marks the end of a file, whether or not it was read whole. */
    default void endFile(String file) {}
  }

  @Inject
  TreeFeed(Terminal terminal, Messages messages) {
    this.terminal = terminal;
    this.messages = messages;
  }

  /** Reads every file of a plan. */
  public void run(Plan plan, Sink sink) {
    for (String file : plan.files()) {
      FileNotes notes = new FileNotes(file, messages);
      plan.workers().doing("reading " + file);
      String fault = "";
      try {
        read(file, plan, sink, notes);
      } catch (TreeFileException e) {
        fault = e.in(file);
        messages.trace(e);
      } catch (IOException | InvalidPathException e) {
        fault = file + ": cannot be read: " + e.getMessage();
        messages.trace(e);
      }
      notes.flush();
      if (!fault.isEmpty()) {
        messages.error(fault);
      }
      sink.endFile(file);
    }
  }

  private InputStream open(String file) throws IOException {
    return file.equals("-") ? terminal.in() : TreeReader.bytesOf(Path.of(file));
  }

  /**
   * A percentage takes two passes, so what can be read only once is first copied to a temporary
   * file.
   */
  private void read(String file, Plan plan, Sink sink, FileNotes notes) throws IOException {
    if (!plan.burnin().needsTotal()) {
      feed(open(file), plan.burnin().of(0), plan, sink, notes);
    } else if (!file.equals("-") && Files.isRegularFile(Path.of(file))) {
      feed(open(file), plan.burnin().of(count(Path.of(file))), plan, sink, notes);
    } else {
      Path copy = Files.createTempFile("phylobal", ".trees");
      copy.toFile().deleteOnExit();
      try (InputStream in = open(file);
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
        feed(TreeReader.bytesOf(copy), plan.burnin().of(count(copy)), plan, sink, notes);
      } finally {
        Files.delete(copy);
      }
    }
  }

  private static long count(Path file) throws IOException {
    long count = 0;
    try (TreeReader reader = new TreeReader(TreeReader.bytesOf(file))) {
      while (reader.next(Detail.SHAPE) != null) {
        count++;
      }
      return count;
    } catch (TreeFileException e) {
      // The second pass reports it, after the whole trees.
      return count;
    }
  }

  private void feed(InputStream in, long skipped, Plan plan, Sink sink, FileNotes notes)
      throws IOException {
    long number = 0;
    boolean first = true;
    try (TreeReader reader = new TreeReader(in)) {
      while (true) {
        Detail detail =
            number < skipped
                ? Detail.SHAPE
                : plan.preparation().needsDetail()
                    ? Detail.FULL
                    : first && plan.overview() ? Detail.OVERVIEW : Detail.SHAPE;
        Tree tree = reader.next(detail);
        if (tree == null) {
          break;
        }
        notes.at(++number);
        if (number % 64 == 0) {
          plan.workers().doing("tree " + number + " of " + notes.file());
        }
        if (number > skipped && prepare(tree, number, first, plan, sink, notes)) {
          first = false;
        }
      }
      reader.remarks().forEach(notes::warn);
    }
    if (number <= skipped) {
      messages.error(notes.file() + ": --burnin skips all of its " + Texts.count(number, "tree"));
    }
  }

  private static boolean prepare(
      Tree written, long number, boolean first, Plan plan, Sink sink, FileNotes notes) {
    if (written.suppressed() > 0) {
      notes.add("one-child nodes were suppressed", false);
    }
    Tree tree;
    try {
      tree = plan.preparation().apply(written);
    } catch (PreparationException e) {
      notes.add(String.valueOf(e.getMessage()), true);
      return false;
    }
    if (plan.resolutions() == 0
        || tree.shape().isBinary()
        || tree.rootedness() == Rootedness.UNROOTED) {
      sink.accept(
          new Specimen(
              notes.file(), number, 0, Math.max(1, plan.resolutions()), tree, first ? tree : null),
          notes);
      return true;
    }
    Tree[] batch = new Tree[Math.min(plan.resolutions(), plan.workers().threads())];
    for (int done = 0; done < plan.resolutions(); done += batch.length) {
      int start = done;
      int count = Math.min(batch.length, plan.resolutions() - done);
      plan.workers().doing("resolution " + (done + 1) + " of tree " + number);
      plan.workers()
          .forEach(
              count,
              i ->
                  batch[i] =
                      new Resolver(tree, plan.model())
                          .draw(Seeds.stream(plan.seed(), -number, start + i)));
      for (int i = 0; i < count; i++) {
        sink.accept(
            new Specimen(
                notes.file(),
                number,
                done + i + 1,
                1,
                batch[i],
                first && done + i == 0 ? tree : null),
            notes);
      }
    }
    return true;
  }
}
