package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.host.Catalogue;
import org.phylobal.app.host.PluginHost;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Destination;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Rows;
import org.phylobal.app.output.Terminal;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.internal.support.Spelling;
import org.phylobal.internal.support.Workers;
import picocli.CommandLine.Option;

/** What every command has: the common options, the host's services, and one way to end. */
abstract class Subcommand {
  private static final int MOST_THREADS = 1024;
  @Inject Terminal terminal;
  @Inject Messages messages;
  @Inject PluginHost host;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the results to this file.",
      order = 90)
  @Nullable Path output;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Also load the plugins in this folder.",
      order = 91)
  List<Path> pluginFolders = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: every core).",
      order = 92)
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = {"-q", "--quiet"},
      description = "No warnings and no progress.",
      order = 93)
  boolean quiet;

  @Option(names = "--debug", description = "Print stack traces.", order = 94)
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.",
      order = 95)
  boolean help;

  private List<String> arguments = List.of();
  private @Nullable Catalogue catalogue;
  private @Nullable Workers workers;
  private @Nullable Destination destination;
  private @Nullable Rows rows;
  private int status;

  /** Does the command's work. */
  abstract void run();

  /** Returns the files that the command reads, which it must not overwrite. */
  List<String> inputs() {
    return List.of();
  }

  final int execute(List<String> args) {
    arguments = args;
    messages.configure(quiet, debug);
    guard(this::run);
    // Rows that were computed before a failure are still written.
    guard(
        () -> {
          if (rows != null) {
            rows.finish();
          }
          if (destination != null) {
            destination.finish();
          }
        });
    guard(
        () -> {
          if (destination != null) {
            destination.close();
          }
        });
    messages.stopProgress();
    host.close();
    return Math.max(status, messages.failed() ? 1 : 0);
  }

  private void guard(Runnable step) {
    try {
      step.run();
    } catch (Failure e) {
      if (e.status() > 0) {
        fail(e.status(), String.valueOf(e.getMessage()), e);
      }
    } catch (RefusedException e) {
      fail(2, String.valueOf(e.getMessage()), e);
    } catch (PluginFault e) {
      fail(1, String.valueOf(e.getMessage()), e);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      fail(
          1,
          "out of memory, with a heap of "
              + megabytes
              + " MB; raise it with PHYLOBAL_JAVA_OPTS=-Xmx"
              + (megabytes / 256 + 2)
              + "g",
          e);
    } catch (RuntimeException | StackOverflowError e) {
      fail(
          1,
          "this is a bug in phylobal: "
              + PluginFault.describe(e)
              + "; please report it, with what --debug prints",
          e);
    }
  }

  private void fail(int code, String message, Throwable thrown) {
    exitWith(code);
    messages.error(message);
    messages.trace(thrown);
  }

  /** Sets the least exit status, without marking the results as incomplete. */
  final void exitWith(int code) {
    status = Math.max(status, code);
  }

  final List<String> arguments() {
    return arguments;
  }

  final Catalogue catalogue() {
    if (catalogue == null) {
      catalogue = host.load(pluginFolders);
    }
    return catalogue;
  }

  final Workers workers() {
    if (workers == null) {
      require(
          threads >= 1 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS);
      AtomicReference<String> activity = new AtomicReference<>("");
      workers = new Workers(threads, activity::set);
      messages.startProgress(activity::get);
    }
    return workers;
  }

  final Destination destination() {
    if (destination == null) {
      destination = Destination.open(output, inputs(), terminal, messages);
    }
    return destination;
  }

  /** Starts the results, which are finished however the command ends. */
  final Rows rows(FormatOption format, List<Column> columns, boolean exact) {
    return rows(format.chosen(this).open(destination(), columns, exact));
  }

  final Rows rows(Rows started) {
    rows = started;
    return started;
  }

  static void require(boolean condition, String usage) {
    if (!condition) {
      throw Failure.usage(usage);
    }
  }

  /** Returns the choice whose text is the word, or fails with the nearest. */
  static <T> T choose(String option, String word, List<T> choices) {
    List<String> words = choices.stream().map(String::valueOf).toList();
    int at = words.indexOf(word.toLowerCase(Locale.ROOT));
    require(
        at >= 0,
        option
            + " takes "
            + String.join(", ", words)
            + ", not '"
            + word
            + "'"
            + Spelling.suggestion(word, words));
    return choices.get(at);
  }
}
