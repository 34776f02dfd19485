package org.phylobal.internal.read;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.tree.Detail;
import org.phylobal.internal.tree.NodeTable;
import org.phylobal.internal.tree.Rootedness;
import org.phylobal.internal.tree.Tree;

/** NeXML and phyloXML, streamed. No DTD or external entity is loaded, and depth has no limit. */
final class XmlFormat implements Format {
  private final XMLStreamReader xml;
  private final Map<String, String> taxa = new HashMap<>();
  private final Source source;
  private final boolean nexml;

  XmlFormat(Source source) throws TreeFileException {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // With no DTD the only entities are the likes of &amp;, which newer JDKs count toward these.
    for (String limit :
        List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, 0);
    }
    while (Lexer.isBlank(source.peek())) {
      source.take();
    }
    try {
      xml = factory.createXMLStreamReader(source.reader());
      String root = nextStart();
      nexml = root.equals("nexml");
      if (!nexml && !root.equals("phyloxml")) {
        throw new TreeFileException(foreign(root));
      }
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private static String foreign(String root) {
    return switch (root.toLowerCase(Locale.ROOT)) {
      case "beast" -> "this seems to be a BEAST input file; give the .trees file that BEAST writes";
      case "html" -> "this seems to be a web page, not a tree file";
      default -> "this is XML with the root element <" + root + ">, neither NeXML nor phyloXML";
    };
  }

  @Override
  public @Nullable Tree next(Detail detail) throws IOException {
    try {
      for (String element = nextStart(); !element.isEmpty(); element = nextStart()) {
        Tree tree = null;
        if (!nexml) {
          tree = element.equals("phylogeny") ? phylogeny(detail) : null;
        } else if (element.equals("otu")) {
          taxa.put(attribute("id"), attribute("label"));
        } else if (element.equals("network")) {
          throw error("this is a network, not a tree");
        } else if (element.equals("tree")) {
          tree = tree(detail);
        }
        if (tree != null) {
          return tree;
        }
      }
      return null;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private @Nullable Tree phylogeny(Detail detail) throws XMLStreamException, TreeFileException {
    Rootedness rootedness =
        switch (attribute("rooted")) {
          case "true", "1" -> Rootedness.ROOTED;
          case "false", "0" -> Rootedness.UNROOTED;
          default -> Rootedness.UNSTATED;
        };
    NodeTable table = new NodeTable();
    String name = "";
    int clade = NodeTable.NONE;
    while (true) {
      if (nextTag() == XMLStreamReader.END_ELEMENT) {
        if (clade == NodeTable.NONE) {
          return table.size() == 0 ? null : table.toTree(0, name, rootedness, detail);
        }
        clade = table.parent(clade);
      } else if (element().equals("clade")) {
        if (clade == NodeTable.NONE && table.size() > 0) {
          throw error("a phylogeny with a second root clade");
        }
        clade = table.add(clade);
        table.setLength(clade, length(attribute("branch_length")));
      } else if (clade == NodeTable.NONE) {
        if (element().equals("name")) {
          name = xml.getElementText().strip();
        } else {
          firstText(List.of());
        }
      } else {
        describeClade(table, clade);
      }
    }
  }

  private void describeClade(NodeTable table, int clade)
      throws XMLStreamException, TreeFileException {
    switch (element()) {
      case "name" -> table.setLabel(clade, xml.getElementText().strip());
      case "branch_length" -> table.setLength(clade, length(xml.getElementText()));
      default -> {
        String name = firstText(List.of("scientific_name", "code", "name"));
        if (table.label(clade).isEmpty()) {
          table.setLabel(clade, name);
        }
      }
    }
  }

  /**
   * Passes the current element, and returns the text of the first within it that has one of these
   * names.
   */
  private String firstText(List<String> names) throws XMLStreamException {
    String text = "";
    for (int depth = 1; depth > 0; ) {
      if (nextTag() == XMLStreamReader.END_ELEMENT) {
        depth--;
      } else if (text.isEmpty() && names.contains(element())) {
        text = xml.getElementText().strip();
      } else {
        depth++;
      }
    }
    return text;
  }

  private Tree tree(Detail detail) throws XMLStreamException, TreeFileException {
    String name = attribute("label").isEmpty() ? attribute("id") : attribute("label");
    NodeTable table = new NodeTable();
    Map<String, Integer> nodes = new HashMap<>();
    Rootedness rootedness = Rootedness.UNSTATED;
    while (nextTag() == XMLStreamReader.START_ELEMENT) {
      if (element().equals("node")) {
        int node = table.add(NodeTable.NONE);
        if (nodes.put(attribute("id"), node) != null) {
          throw error("two nodes have the id '" + attribute("id") + "'");
        }
        String taxon = taxa.getOrDefault(attribute("otu"), "");
        table.setLabel(node, taxon.isEmpty() ? attribute("label") : taxon);
        rootedness =
            List.of("true", "1").contains(attribute("root")) ? Rootedness.ROOTED : rootedness;
      } else if (element().equals("edge")) {
        int target = node(nodes, "target");
        if (table.parent(target) != NodeTable.NONE) {
          throw error(
              "this is a network, not a tree: the node '"
                  + attribute("target")
                  + "' has two parents");
        }
        table.setParent(target, node(nodes, "source"));
        table.setLength(target, length(attribute("length")));
      }
      firstText(List.of());
    }
    int[] roots =
        IntStream.range(0, table.size())
            .filter(node -> table.parent(node) == NodeTable.NONE)
            .toArray();
    Tree tree = roots.length == 1 ? table.toTree(roots[0], name, rootedness, detail) : null;
    if (tree == null || tree.shape().nodes() + tree.suppressed() != table.size()) {
      throw error("the edges do not join the nodes into one tree");
    }
    if (rootedness == Rootedness.UNSTATED) {
      source.remark(
          "a tree has no node marked as its root, so it may be unrooted; it is taken as written");
    }
    return tree;
  }

  private int node(Map<String, Integer> nodes, String end) throws TreeFileException {
    Integer node = nodes.get(attribute(end));
    if (node == null) {
      throw error("an edge names the unknown node '" + attribute(end) + "'");
    }
    return node;
  }

  private double length(String text) throws TreeFileException {
    try {
      return text.isBlank() ? Double.NaN : Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw error("the branch length '" + NewickParser.shorten(text) + "' is not a number");
    }
  }

  /** Moves to the next opening tag and returns its name, or an empty string at the end. */
  private String nextStart() throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT) {
        return element();
      }
    }
    return "";
  }

  private int nextTag() throws XMLStreamException {
    int event = xml.next();
    while (event != XMLStreamReader.START_ELEMENT && event != XMLStreamReader.END_ELEMENT) {
      event = xml.next();
    }
    return event;
  }

  private String element() {
    return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
  }

  private String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private TreeFileException error(String problem) {
    return new TreeFileException(
        xml.getLocation().getLineNumber(), xml.getLocation().getColumnNumber(), problem);
  }

  private static TreeFileException malformed(XMLStreamException e) {
    if (e.getNestedException() instanceof TreeFileException unreadable) {
      return unreadable;
    }
    Location at = e.getLocation();
    String problem =
        "malformed XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
    return at == null
        ? new TreeFileException(problem)
        : new TreeFileException(at.getLineNumber(), at.getColumnNumber(), problem);
  }
}
