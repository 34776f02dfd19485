package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.phylobal.api.PhylobalException;
import org.phylobal.app.options.CommonOptions;
import org.phylobal.app.output.Failure;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.Output;
import org.phylobal.app.report.Drawing;
import org.phylobal.app.runtime.LibrarySession;
import org.phylobal.app.runtime.Watchdog;
import org.phylobal.host.Host;
import org.phylobal.host.Words;
import picocli.CommandLine;

/** Runs a command, and turns however it ends into messages and an exit status. */
public final class Runner {
  private static final int INTERRUPTED = 130;

  private final LibrarySession session;
  private final Output output;
  private final Messages messages;

  private final Watchdog watchdog;
  private volatile boolean spent;

  @Inject
  Runner(LibrarySession session, Output output, Messages messages, Watchdog watchdog) {
    this.watchdog = watchdog;
    this.session = session;
    this.output = output;
    this.messages = messages;
  }

  /** Runs a command whose options are set, and returns its status. */
  public int run(CommandLine line) {
    Subcommand command = begin(line);
    watchdog.watch(() -> guard(command::run), () -> true);
    return finish();
  }

  /** As {@link #run}, on this thread, which the caller must watch. */
  public int runHere(CommandLine line) {
    guard(begin(line)::run);
    return finish();
  }

  /** As {@link #runHere}, but draws some of the command's rows in place of giving them. */
  public int draw(CommandLine line, BitSet rows, Consumer<List<Drawing>> taker) {
    Subcommand command = begin(line);
    guard(() -> taker.accept(command.draw(rows)));
    return finish();
  }

  private Subcommand begin(CommandLine line) {
    Subcommand command = line.getCommand();
    CommonOptions common = Commands.common(line);
    messages.begin(common.quiet, common.debug);
    session.begin(common.pluginFolders, common.threads);
    output.begin(common.output, common.output == null ? List.of() : command.inputs());
    return command;
  }

  /** Ends a command, even one that was given up, and returns its status. */
  public int finish() { // Rows that were computed before a failure are still written.
    guard(output::finish);
    messages.stopProgress();
    return messages.status();
  }

  /** Returns whether this process is unfit for another command, as it ran out of memory. */
  public boolean isSpent() {
    return spent;
  }

  private void guard(Runnable step) {
    try {
      step.run();
    } catch (Failure e) {
      if (e.status() > 0) {
        fail(e.status(), String.valueOf(e.getMessage()), e);
      }
    } catch (PhylobalException e) {
      fail(1, String.valueOf(e.getMessage()), e);
    } catch (OutOfMemoryError e) {
      spent = true;
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      fail(
          1,
          "out of memory, with a heap of "
              + megabytes
              + " MB; raise it with PHYLOBAL_JAVA_OPTS=-Xmx"
              + (megabytes / 256 + 2)
              + "g",
          e);
    } catch (CancellationException e) {
      messages.exitWith(INTERRUPTED);
    } catch (RuntimeException | Error e) {
      if (Host.isRefusal(e)) {
        fail(2, String.valueOf(e.getMessage()), e);
      } else {
        fail(
            1,
            "this is a bug in phylobal: "
                + Words.describe(e)
                + Words.worded("; please report it, with what {debug} prints"),
            e);
      }
    }
  }

  private void fail(int code, String message, Throwable thrown) {
    messages.exitWith(code);
    messages.error(message);
    messages.trace(thrown);
  }
}
