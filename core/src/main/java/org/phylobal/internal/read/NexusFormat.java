package org.phylobal.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.Tree;

/** The trees of a NEXUS file. Other blocks are passed over. */
final class NexusFormat implements Format {
  private static final boolean[] WORD = Source.allBut("(),;=[] ");
  private final Source source;
  private final Lexer lexer;
  private final NewickParser parser;
  private final Map<String, String> translation = new HashMap<>();
  private final List<String> taxa = new ArrayList<>();
  private final Set<String> taxonNames = new HashSet<>();
  private final UnaryOperator<String> translate = this::translate;
  private String block = "";
  private boolean anyTree;
  private boolean anyMatrix;
  private boolean anyNetwork;

  NexusFormat(Source source) {
    this.source = source;
    this.lexer = new Lexer(source);
    this.parser = new NewickParser(source, lexer);
  }

  @Override
  public @Nullable Tree next(Detail detail) throws IOException {
    while (lexer.skipBlanks() != Source.END) {
      String command = lexer.word(WORD).replace("\ufeff", "").toLowerCase(Locale.ROOT);
      if (command.equals("#nexus")) {
        continue;
      }
      // A log that was resumed may go on after its END, and one cut by hand may lack its BEGIN.
      if ((block.equals("trees") || block.isEmpty())
          && (command.equals("tree") || command.equals("utree"))) {
        anyTree = true;
        return tree(detail);
      }
      command(command);
    }
    if (!anyTree) {
      throw new TreeFileException(
          anyMatrix
              ? Sniffer.alignment("a NEXUS")
              : anyNetwork
                  ? "this NEXUS file holds a network, not a tree"
                  : "this NEXUS file has no tree in a TREES block");
    }
    return null;
  }

  private void command(String command) throws TreeFileException {
    boolean trees =
        block.equals("trees") || (block.isEmpty() && command.isEmpty() && source.peek() == '(');
    switch (command) {
      case "begin" -> {
        lexer.skipBlanks();
        block = lexer.word(WORD).toLowerCase(Locale.ROOT);
        anyNetwork |= List.of("network", "networks", "splits").contains(block);
        translation.clear();
        rest(null);
      }
      case "end", "endblock" -> {
        block = "";
        rest(null);
      }
      case "taxlabels" -> {
        taxa.clear();
        taxonNames.clear();
        rest(taxa);
        taxonNames.addAll(taxa);
      }
      case "translate" -> readTranslation();
      default -> {
        anyMatrix |= command.equals("matrix");
        TreeFileException stray =
            source.error(
                "a tree that no TREE command introduces; the line is damaged, or two formats are"
                    + " joined in one file");
        if (trees && rest(null) && !command.equals("title")) {
          throw stray;
        }
        if (trees
            && source.peek() == Source.END
            && !command.isEmpty()
            && "tree".startsWith(command)) {
          throw source.error("the file ends inside a TREE command");
        }
        if (!trees) {
          rest(null);
        }
      }
    }
  }

  /**
   * Passes the rest of a command, collecting its words if asked. Returns whether it looks like a
   * tree.
   */
  private boolean rest(@Nullable List<String> words) throws TreeFileException {
    boolean opened = false;
    boolean branched = false;
    for (int c = lexer.skipBlanks(); c != Source.END; c = lexer.skipBlanks()) {
      if (c == ';') {
        source.step();
        break;
      }
      opened |= c == '(';
      branched |= opened && c == ',';
      if (c < 0x80 && !WORD[c]) {
        source.take();
      } else if (words != null) {
        words.add(lexer.word(WORD));
      } else {
        passText(c);
      }
    }
    return branched;
  }

  /** A row of a matrix is no label, and may be longer than one. */
  private void passText(int c) throws TreeFileException {
    if (c == '\'') {
      lexer.skipWord(WORD);
    } else {
      while (source.skip(WORD) >= 0x80) {
        source.take();
      }
    }
  }

  private void readTranslation() throws TreeFileException {
    for (int c = lexer.skipBlanks(); c != ';'; c = lexer.skipBlanks()) {
      if (c == Source.END) {
        throw source.error("the file ends inside the TRANSLATE table");
      }
      if (c < 0x80 && !WORD[c]) {
        source.take();
        continue;
      }
      String key = lexer.word(WORD);
      if (key.equalsIgnoreCase("tree")) {
        throw source.error("the TRANSLATE table has no closing semicolon");
      }
      lexer.skipBlanks();
      StringBuilder label = new StringBuilder(lexer.word(NewickParser.LABEL));
      // Some programs leave spaces and punctuation in a name unquoted.
      while (source.peek() != Source.END
          && ",;[\r\n".indexOf(source.peek()) < 0
          && label.length() < Limits.LABEL_BYTES) {
        label.appendCodePoint(source.takeCharacter());
      }
      translation.put(key, label.toString().strip());
    }
    source.step();
  }

  private Tree tree(Detail detail) throws TreeFileException {
    String name = "";
    for (int c = lexer.skipPreamble(); c != '('; c = lexer.skipPreamble()) {
      if (c == '=') {
        source.step();
        break;
      }
      if (c == '*') {
        source.step();
        continue;
      }
      if (c < 0x80 && (c < 0 || !WORD[c])) {
        throw source.error(
            c == Source.END
                ? "the file ends inside a TREE command"
                : "expected '=' and a tree, but found " + Lexer.describe(c));
      }
      name = name.isEmpty() ? lexer.word(WORD) : name + " " + lexer.word(WORD);
    }
    int c = lexer.skipPreamble();
    if (c == Source.END || c == ';') {
      throw source.error(
          c == ';' ? "a TREE command with no tree" : "the file ends inside a TREE command");
    }
    return parser.parse(name, detail, translate);
  }

  /** A token is a key of the table, a taxon's name, or failing those a taxon's number. */
  private String translate(String token) {
    String label = translation.get(token);
    if (label != null) {
      return label;
    }
    if (!taxa.isEmpty()
        && !taxonNames.contains(token)
        && token.matches("[1-9]\\d{0,8}")
        && Integer.parseInt(token) <= taxa.size()) {
      return taxa.get(Integer.parseInt(token) - 1);
    }
    return token;
  }
}
