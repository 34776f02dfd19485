package org.phylobal.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams, and whether a person is watching the two that are written. */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean showsOutput, boolean showsErrors) {
  /**
   * Returns this process's streams. The launcher says which are terminals, since Java cannot tell
   * them apart.
   */
  @SuppressWarnings("SystemConsoleNull") // Null without a terminal on JDK 17 to 21 and from 25.
  public static Terminal ofProcess() {
    String terminals = System.getProperty("phylobal.terminals");
    terminals = terminals != null ? terminals : System.console() == null ? "" : "12";
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        terminals.contains("1"),
        terminals.contains("2"));
  }
}
