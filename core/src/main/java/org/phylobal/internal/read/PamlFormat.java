package org.phylobal.internal.read;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;

/**
 * A PAML or PHYLIP tree file: a line of counts, the last of which is of trees, then trees among
 * free notes.
 */
final class PamlFormat implements Format {
  private final Source source;
  private final Lexer lexer;
  private final NewickParser parser;
  private final long announced;
  private long read;

  PamlFormat(Source source, long announced) throws TreeFileException {
    this.source = source;
    this.lexer = new Lexer(source);
    this.parser = new NewickParser(source, lexer);
    this.announced = announced;
    while (Character.isDigit(lexer.skipPreamble())) {
      lexer.skipWord(NewickParser.LABEL);
    }
  }

  @Override
  public @Nullable Tree next(Detail detail) throws IOException {
    if (read == announced) {
      while (Lexer.isBlank(source.peek())) {
        source.take();
      }
      if (source.peek() == '(') {
        source.remark(
            "the first line announces "
                + announced
                + " of the trees; those after them were left out, as PAML does");
      }
      return null;
    }
    for (int c = lexer.skipPreamble(); c != '('; c = lexer.skipPreamble()) {
      if (c == Source.END) {
        source.remark("the first line announces " + announced + " trees, but the file has " + read);
        return null;
      }
      source.skipLine();
    }
    read++;
    Tree tree = parser.parse("", detail, UnaryOperator.identity());
    if (lexer.skipSpaces() != '(') {
      source.skipLine();
    }
    return tree;
  }
}
