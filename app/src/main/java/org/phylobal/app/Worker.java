package org.phylobal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.phylobal.app.cli.Commands;
import org.phylobal.app.clients.Language;
import org.phylobal.app.clients.Reply;
import org.phylobal.app.clients.RequestHandler;
import org.phylobal.app.runtime.Installation;

/**
 * The entry point of the process that an R or Python session keeps. It talks over its standard
 * input and output alone.
 */
public final class Worker {
  private static final long PARENT_CHECK_MILLIS = 500;
  private static final long STOP_MILLIS = 1000;

  private Worker() {}

  /** Takes the client's language, and serves it until it goes. */
  public static void main(String[] args) throws IOException {
    Main.tuneLibraries();
    OutputStream replies = new FileOutputStream(FileDescriptor.out);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    daemon("parent", Worker::exitWithParent);

    new Thread(Commands::warmUp, "parser").start();
    RequestHandler calls =
        injector(Language.of(args[0]), Installation.ofProcess()).getInstance(RequestHandler.class);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stopPlugins(calls)));
    String request = input.readLine();
    while (request != null && calls.answer(request, replies)) {
      request = input.readLine();
    }
    System.exit(0);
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
