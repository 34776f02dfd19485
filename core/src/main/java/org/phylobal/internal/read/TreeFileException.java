package org.phylobal.internal.read;

import java.io.IOException;

/** A fault in a tree file, with its place where it has one. */
public final class TreeFileException extends IOException {
  private final long line;
  private final long column;
  private final String problem;

  TreeFileException(long line, long column, String problem) {
    super(line > 0 ? "line " + line + ", column " + column + ": " + problem : problem);
    this.line = line;
    this.column = column;
    this.problem = problem;
  }

  TreeFileException(String problem) {
    this(0, 0, problem);
  }

  TreeFileException followedBy(String more) {
    return new TreeFileException(line, column, problem + more);
  }

  /** Returns "file:line:column: cause". */
  public String in(String file) {
    return file + (line > 0 ? ":" + line + ":" + column : "") + ": " + problem;
  }
}
