package org.phylobal.internal.read;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;

/**
 * Newick trees one after another, each perhaps after a name. Lines that start with '#' or "//" are
 * remarks.
 */
final class NewickFormat implements Format {
  private final Source source;
  private final Lexer lexer;
  private final NewickParser parser;

  NewickFormat(Source source) {
    this.source = source;
    this.lexer = new Lexer(source);
    this.parser = new NewickParser(source, lexer);
  }

  @Override
  public @Nullable Tree next(Detail detail) throws IOException {
    while (true) {
      int c = lexer.skipPreamble();
      if (c == Source.END) {
        return null;
      }
      if (c == '#' || c == '/') {
        source.skipLine();
      } else if (c == ';') {
        source.step();
      } else if (c == '(' || c == ':') {
        return parser.parse("", detail, UnaryOperator.identity());
      } else if (NewickParser.startsLabel(c)) {
        Tree tree = afterText(detail);
        if (tree != null) {
          return tree;
        }
      } else {
        throw source.error("expected a tree, but found " + Lexer.describe(c));
      }
    }
  }

  /**
   * Reads words that are the name of the tree after them, or the label of a lone leaf. An END left
   * over from NEXUS is neither.
   */
  private @Nullable Tree afterText(Detail detail) throws TreeFileException {
    long line = source.line();
    long column = source.column();
    int words = 0;
    StringBuilder text = new StringBuilder();
    boolean apart;
    int c;
    do {
      // Joined files keep their byte-order marks.
      String word = lexer.word(NewickParser.LABEL).replace("\ufeff", "");
      long end = source.consumed();
      c = lexer.skipPreamble();
      apart = source.consumed() > end || word.isEmpty() || word.endsWith("=");
      text.append(word).append(' ');
      words++;
    } while (NewickParser.startsLabel(c) && text.length() < Limits.LABEL_BYTES);
    String name = text.toString().replaceFirst("^>", "").replaceFirst("= $", "").strip();
    if (c == '(' && apart) {
      return parser.parse(name, detail, UnaryOperator.identity());
    }
    if (c == ';' && name.equalsIgnoreCase("end")) {
      return null;
    }
    if (words > 1) {
      throw new TreeFileException(
          line, column, "expected a tree, but found the text '" + NewickParser.shorten(name) + "'");
    }
    return c == Source.END && name.isEmpty() ? null : parser.parseLeaf(name, detail);
  }
}
