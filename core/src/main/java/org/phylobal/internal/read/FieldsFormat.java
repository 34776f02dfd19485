package org.phylobal.internal.read;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;

/**
 * Trees as fields of lines among other output: RevBayes traces, and the output of ms and its kin.
 */
final class FieldsFormat implements Format {
  private static final boolean[] FIELD = Source.allBut("");
  private final Source source;
  private final Lexer lexer;
  private final NewickParser parser;
  private String rowName = "";

  FieldsFormat(Source source) {
    this.source = source;
    this.lexer = new Lexer(source);
    this.parser = new NewickParser(source, lexer);
  }

  @Override
  public @Nullable Tree next(Detail detail) throws IOException {
    for (int c = source.peek(); c != Source.END; c = source.peek()) {
      boolean first = source.column() == 1;
      rowName = first ? "" : rowName;
      if (c == '(' || c == '[') {
        if (lexer.skipPreamble() == '(') {
          return parser.parse(rowName, detail, UnaryOperator.identity());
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
    return null;
  }
}
