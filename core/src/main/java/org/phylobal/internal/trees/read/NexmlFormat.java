package org.phylobal.internal.trees.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.NodeTable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Tree;

/** NeXML, where a tree is a list of nodes and then of edges. */
final class NexmlFormat extends XmlFormat {
  private final ByteCursor source;
  private final Map<String, String> taxa = new HashMap<>();

  NexmlFormat(XmlCursor xml, ByteCursor source) {
    super(xml);
    this.source = source;
  }

  @Override
  @Nullable Tree read(String element, ReadDetail detail)
      throws XMLStreamException, TreeFileException {
    if (element.equals("meta")) {
      xml.firstText(List.of());
      return null;
    }
    if (element.equals("network")) {
      throw xml.error("this is a network, not a tree");
    }
    if (element.equals("otu")) {
      taxa.put(xml.attribute("id"), xml.attribute("label"));
    }
    return element.equals("tree") ? tree(detail) : null;
  }

  private Tree tree(ReadDetail detail) throws XMLStreamException, TreeFileException {
    String name = xml.attribute("label").isEmpty() ? xml.attribute("id") : xml.attribute("label");
    NodeTable table = new NodeTable();
    Map<String, Integer> nodes = new HashMap<>();
    Set<Integer> marked = new HashSet<>();
    while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
      int node = NodeTable.NONE;
      if (xml.element().equals("node")) {
        node = table.add(NodeTable.NONE);
        if (nodes.put(xml.attribute("id"), node) != null) {
          throw xml.error("two nodes have the id '" + xml.attribute("id") + "'");
        }
        String taxon = taxa.getOrDefault(xml.attribute("otu"), "");
        table.setLabel(node, taxon.isEmpty() ? xml.attribute("label") : taxon);
        if (List.of("true", "1").contains(xml.attribute("root"))) {
          marked.add(node);
        }
      } else if (xml.element().equals("edge")) {
        int target = node(nodes, "target");
        if (table.parent(target) != NodeTable.NONE) {
          throw xml.error(
              "this is a network, not a tree: the node '"
                  + xml.attribute("target")
                  + "' has two parents");
        }
        table.setParent(target, node(nodes, "source"));
        table.setLength(target, xml.length(xml.attribute("length")));
        node = target;
      }
      readSupport(table, node);
    }
    int[] roots =
        IntStream.range(0, table.size())
            .filter(node -> table.parent(node) == NodeTable.NONE)
            .toArray();
    Rootedness rootedness = marked.isEmpty() ? Rootedness.UNSTATED : Rootedness.ROOTED;
    if (marked.stream().anyMatch(node -> table.parent(node) != NodeTable.NONE)) {
      throw xml.error(
          "the node marked as the root has an edge into it, so the tree has two roots; save it"
              + " again, with its edges leading away from the root");
    }
    Tree tree = roots.length == 1 ? table.toTree(roots[0], name, rootedness, detail) : null;
    if (tree == null || tree.shape().nodes() + tree.suppressed() != table.size()) {
      throw xml.error("the edges do not join the nodes into one tree");
    }
    if (rootedness == Rootedness.UNSTATED) {
      source.remark(
          "a tree has no node marked as its root, so it may be unrooted; it is taken as written");
    }
    return tree;
  }

  private int node(Map<String, Integer> nodes, String end) throws TreeFileException {
    Integer node = nodes.get(xml.attribute(end));
    if (node == null) {
      throw xml.error("an edge names the unknown node '" + xml.attribute(end) + "'");
    }
    return node;
  }

  /**
   * Passes the rest of an element. A node or an edge may have its support in a meta element within
   * it.
   */
  private void readSupport(NodeTable table, int node) throws XMLStreamException {
    Annotations annotations = new Annotations(source::remark);
    while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
      String property = xml.attribute("property").replaceFirst(".*[:#/]", "");
      String content = xml.attribute("content");
      if (!xml.element().equals("meta")
          || !property.matches(
              "(?i).*(support|bootstrap|confidence|posterior|probability).*|prob|pp")) {
        xml.firstText(List.of());
      } else {
        String text = xml.allText();
        annotations.addSupport(property, content.isEmpty() ? text : content);
      }
    }
    if (node != NodeTable.NONE && !table.tag(node).support().isKnown()) {
      table.setTag(node, annotations.addedTo(table.tag(node), false));
    }
  }
}
