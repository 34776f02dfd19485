package org.phylobal.internal.trees.read;

import java.io.IOException;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;

/** A format in XML, told by its root element. */
abstract class XmlFormat implements TreeFormat {
  final XmlCursor xml;

  XmlFormat(XmlCursor xml) {
    this.xml = xml;
  }

  static TreeFormat of(ByteCursor source) throws TreeFileException {
    try {
      XmlCursor xml = new XmlCursor(source);
      String root = xml.nextStart();
      return switch (root.toLowerCase(Locale.ROOT)) {
        case "nexml" -> new NexmlFormat(xml, source);
        case "phyloxml" -> new PhyloxmlFormat(xml, source);
        default -> throw new TreeFileException(foreign(root));
      };
    } catch (XMLStreamException e) {
      throw XmlCursor.malformed(e);
    }
  }

  private static String foreign(String root) {
    return switch (root.toLowerCase(Locale.ROOT)) {
      case "beast" -> "this seems to be a BEAST input file; give the .trees file that BEAST writes";
      case "html" -> "this seems to be a web page, not a tree file";
      default -> "this is XML with the root element <" + root + ">, neither NeXML nor phyloXML";
    };
  }

  /** Reads the element that has just opened if it is a tree, and otherwise returns null. */
  abstract @Nullable Tree read(String element, ReadDetail detail)
      throws XMLStreamException, TreeFileException;

  @Override
  public final @Nullable Tree next(ReadDetail detail) throws IOException {
    try {
      for (String element = xml.nextStart(); !element.isEmpty(); element = xml.nextStart()) {
        Tree tree = read(element, detail);
        if (tree != null) {
          return tree;
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw XmlCursor.malformed(e);
    }
  }
}
