package org.phylobal.app;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.phylobal.app.cli.Commands;
import org.phylobal.app.clients.Language;
import org.phylobal.app.clients.Reply;
import org.phylobal.app.clients.RequestHandler;
import org.phylobal.app.clients.Wire;
import org.phylobal.app.runtime.Installation;
import org.phylobal.app.runtime.Watchdog;

/**
 * The entry point of the process that an R or Python session keeps. It talks over its standard
 * input and output alone.
 */
public final class Worker {
  private static final long PARENT_CHECK_MILLIS = 500;
  private static final long STOP_MILLIS = 1000;
  private static final int IDLE_SECONDS = 30;

  private volatile boolean busy;
  private volatile int idleSeconds;

  private Worker() {}

  /**
   * Serves a client until it goes.
   *
   * @param args the client's language
   */
  public static void main(String[] args) throws IOException {
    Main.tuneLibraries();
    Wire wire =
        new Wire(new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    daemon("parent", Worker::exitWithParent);
    new Thread(() -> Commands.warmUp("test"), "parser").start();
    Injector injector = injector(Language.of(args[0]), Installation.ofProcess());
    RequestHandler calls = injector.getInstance(RequestHandler.class);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stopPlugins(calls)));
    Worker worker = new Worker();
    if (!injector
        .getInstance(Watchdog.class)
        .watch(() -> worker.serve(calls, wire), worker::isBusy)) {
      calls.abandon(wire);
    }
    System.exit(0);
  }

  private void serve(RequestHandler calls, Wire wire) {
    try {
      for (Optional<Object> request = wire.read(); request.isPresent(); request = wire.read()) {
        busy = true;
        idleSeconds = 0;
        if (!calls.answer(request.get(), wire)) {
          return;
        }
        busy = false;
      }
    } catch (IOException e) {
      System.err.println("phylobal: the client cannot be reached: " + e.getMessage());
    }
  }

  /** An idle worker gives its memory back. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // A lost second does no harm.
  private boolean isBusy() {
    if (!busy && ++idleSeconds == IDLE_SECONDS) {
      System.gc();
    }
    return busy;
  }

  static Injector injector(Language language, Installation installation) {
    Reply reply = new Reply(language);
    return Guice.createInjector(
        new HostModule(reply.terminal(), installation, language, reply),
        binder -> {
          binder.bind(Language.class).toInstance(language);
          binder.bind(Reply.class).toInstance(reply);
        });
  }

  /**
   * The input is not read during a call, and does not end at all if a fork of the parent holds the
   * pipe.
   */
  private static void exitWithParent() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    while (ProcessHandle.current().parent().equals(parent)) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PARENT_CHECK_MILLIS));
    }
    System.exit(0);
  }

  /** A plugin that does not stop must not keep the process. */
  private static void stopPlugins(RequestHandler calls) {
    try {
      daemon("stop", calls::close).join(STOP_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
