package org.phylobal.internal.trees.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.NodeNotes;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;

/**
 * Trees as fields of lines among other output: RevBayes traces, and the output of ms and its kin.
 */
final class FieldsFormat implements TreeFormat {
  private static final boolean[] FIELD = ByteCursor.allBut("");
  private final ByteCursor source;
  private final Lexer lexer;
  private final NewickParser parser;
  private String rowName = "";
  private int inRow;
  private boolean anyInRows;

  FieldsFormat(ByteCursor source) {
    this.source = source;
    this.lexer = new Lexer(source);
    this.parser = new NewickParser(source, lexer);
  }

  @Override
  public @Nullable Tree next(ReadDetail detail) throws IOException {
    for (int c = source.peek(); c != ByteCursor.END; c = source.peek()) {
      boolean first = source.column() == 1;
      rowName = first ? "" : rowName;
      inRow = first ? 0 : inRow;
      if (c == '(' || c == '[') {
        if (lexer.skipPreamble() == '(') {
          if (++inRow > 1 && !rowName.isEmpty()) {
            source.remark(
                "a row has several trees, which are read as one series; to analyse them apart, cut"
                    + " out one column");
          }
          anyInRows |= !rowName.isEmpty();
          return parser.parse(rowName, detail, NodeNotes::of);
        }
      } else if (c <= ' ') {
        source.take();
      } else if (first && Character.isDigit(c)) {
        StringBuilder digits = new StringBuilder();
        while (Character.isDigit(source.peek()) && digits.length() < 20) {
          digits.append((char) source.take());
        }
        rowName = source.peek() == '\t' ? digits.toString() : "";
      } else {
        while (source.skip(FIELD) >= 0x7f) {
          source.take();
        }
      }
    }
    if (anyInRows && inRow == 0 && source.column() > 1 && !rowName.isEmpty()) {
      throw source.error("the file ends inside a row");
    }
    return null;
  }
}
