package org.phylobal.internal.read;

import java.util.function.UnaryOperator;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;
import org.phylobal.internal.tree.TreeBuilder;

/** Parses one tree in Newick, with the additions of NHX, PAML and jplace. */
final class NewickParser {
  /** The bytes of a bare label. */
  static final boolean[] LABEL = Source.allBut("(),:;[] ");

  private static final boolean[] UNTAGGED = Source.allBut("(),:;[] #");

  /** What starts a jplace edge number or a PAML mark. */
  private static final String MARKS = "{#$@<>";

  private final Source source;
  private final Lexer lexer;
  private final Lengths lengths;
  private final TreeBuilder builder = new TreeBuilder();
  private final Hybrids hybrids = new Hybrids();

  /** The line on which the latest piece of the tree ended. */
  private long line;

  /**
   * Lengths, and leaves after them that are a number with no length: a decimal comma makes one of
   * each.
   */
  private int measured;

  private int bareNumbers;

  NewickParser(Source source, Lexer lexer) {
    this.source = source;
    this.lexer = lexer;
    this.lengths = new Lengths(source, lexer);
  }

  /** Parses the tree that starts here, and its semicolon if it has one. */
  Tree parse(String name, Detail detail, UnaryOperator<String> translation)
      throws TreeFileException {
    builder.start(detail);
    hybrids.clear();
    measured = 0;
    bareNumbers = 0;
    int c = ',';
    while (c == ',') {
      c = clause(translation);
    }
    if (c == ';' && builder.depth() == 0) {
      source.step();
    } else if (builder.depth() > 0 || (c != Source.END && source.line() == line)) {
      throw source.error(unexpected(c));
    }
    if (measured > 1 && bareNumbers >= measured - measured / 4) {
      source.remark(
          "lengths seem to have decimal commas, which Newick reads as extra leaves; write them with"
              + " points");
    }
    return builder.finish(name, lexer.takeMark());
  }

  /** Returns the tree of one leaf, whose label was already read. */
  Tree parseLeaf(String label, Detail detail) throws TreeFileException {
    builder.start(detail);
    builder.leaf();
    builder.label(label);
    int c = suffix(true, label::concat);
    if (c != ';') {
      throw source.error(
          c == ',' || c == ')'
              ? unexpected(c)
              : "expected a tree, but found the text '" + shorten(label) + "'");
    }
    source.step();
    return builder.finish("", lexer.takeMark());
  }

  /**
   * Parses one leaf with the brackets around it, and the comma after them. Returns that comma, or
   * peeks at what is there instead.
   */
  private int clause(UnaryOperator<String> translation) throws TreeFileException {
    while (lexer.skipBlanks() == '(') {
      source.step();
      builder.open();
    }
    builder.leaf();
    int c = suffix(true, translation);
    while (c == ')' && builder.depth() > 0) {
      source.step();
      builder.close();
      c = suffix(false, translation);
    }
    if (c == ',') {
      if (builder.depth() == 0) {
        throw source.error(unexpected(c));
      }
      source.step();
    }
    return c;
  }

  /** Parses what follows a node: its label, lengths and marks. Peeks at the byte after them. */
  private int suffix(boolean leaf, UnaryOperator<String> translation) throws TreeFileException {
    line = source.line();
    int c = lexer.skipBlanks();
    boolean number = leaf && c >= '0' && c <= '9';
    if (startsLabel(c)
        && (leaf || builder.depth() > 0 || source.line() == line || Character.isDigit(c))) {
      c = label(leaf, translation);
    }
    measured += c == ':' ? 1 : 0;
    bareNumbers += number && c != ':' && measured > bareNumbers ? 1 : 0;
    // Further fields after the length are Rich Newick's support and probability.
    for (boolean first = true; c == ':'; first = false) {
      source.step();
      lexer.skipBlanks();
      builder.length(lengths.read(first && builder.keepsLengths()));
      line = source.line();
      c = lexer.skipBlanks();
      while (c != ','
          && c != ')'
          && (MARKS.indexOf(c) >= 0 || Lexer.isQuote(c))
          && builder.depth() + (source.line() == line ? 1 : 0) > 0) {
        c = mark();
      }
    }
    return c;
  }

  private int label(boolean leaf, UnaryOperator<String> translation) throws TreeFileException {
    boolean keep = leaf && builder.keepsLabel();
    boolean quoted = Lexer.isQuote(source.peek());
    String label = "";
    int c;
    long start = source.consumed();
    // A bare label may be several words on one line.
    do {
      String word = word(leaf, keep, source.consumed() > start || source.peek() != '#');
      label = label.isEmpty() || word.isEmpty() ? label.concat(word) : label + " " + word;
      line = source.line();
      c = lexer.skipBlanks();
    } while (startsLabel(c) && !quoted && source.line() == line);
    while (startsLabel(c) && builder.depth() > 0) {
      c = mark();
    }
    if (keep) {
      builder.label(translation.apply(label));
    }
    return c;
  }

  private String word(boolean leaf, boolean keep, boolean named) throws TreeFileException {
    String word = "";
    boolean apart = source.peek() == '#';
    if (keep) {
      word = lexer.word(UNTAGGED);
    } else {
      lexer.skipWord(UNTAGGED);
    }
    if (source.peek() != '#') {
      return word;
    }
    long column = source.column();
    String tag = lexer.word(LABEL);
    if (hybrids.add(tag.substring(tag.lastIndexOf('#') + 1), leaf, named)) {
      throw new TreeFileException(
          source.line(),
          column,
          "this is a network in extended Newick, not a tree: the hybrid node "
              + tag
              + " has two parents; extract one of the trees that it displays");
    }
    return apart && named ? word : word + tag;
  }

  private int mark() throws TreeFileException {
    TreeFileException missingComma = source.error(unexpected(source.peek()));
    String mark = lexer.word(LABEL);
    if (mark.isEmpty() || MARKS.indexOf(mark.charAt(0)) < 0) {
      throw missingComma;
    }
    if (mark.length() == 1 && Character.isDigit(lexer.skipSpaces())) {
      lexer.skipWord(LABEL);
    }
    return lexer.skipBlanks();
  }

  static boolean startsLabel(int c) {
    return c >= 0x80 || (c > 0 && LABEL[c]);
  }

  static String shorten(String text) {
    return text.length() <= 40 ? text : text.substring(0, 40) + "...";
  }

  private String unexpected(int c) {
    String open =
        builder.depth() + (builder.depth() == 1 ? " parenthesis" : " parentheses") + " still open";
    return switch (c) {
      case Source.END -> "the file ends with " + open;
      case ';' -> "a semicolon with " + open;
      case ',' -> "a comma outside any parentheses";
      case ')' -> "a closing parenthesis with none open";
      case '(' ->
          "an opening parenthesis after a label or a clade; a comma is missing, or a label with"
              + " parentheses needs quotes";
      default ->
          "expected a comma, a parenthesis or a semicolon, but found "
              + Lexer.describe(c)
              + (source.line() > line
                  ? "; a comma is missing, or the line was broken inside a label or a length"
                  : "");
    };
  }
}
