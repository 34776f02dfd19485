package org.phylobal.app.output;

import java.io.PrintStream;

/** Takes what a run has to say beside its results. */
public interface MessageSink {
  void warn(String message);

  void error(String message);

  /** Takes whole lines that are neither, such as a stack trace. */
  void print(String text);

  /** Returns the voice of a command line. */
  static MessageSink of(PrintStream err) {
    return new MessageSink() {
      @Override
      public void warn(String message) {
        err.println("phylobal: warning: " + message);
      }

      @Override
      public void error(String message) {
        err.println("phylobal: error: " + message);
      }

      @Override
      public void print(String text) {
        err.print(text);
      }
    };
  }
}
