package org.phylobal.internal.trees.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.trees.NodeTable;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Rootedness;
import org.phylobal.internal.trees.Tree;

/** phyloXML, where a tree is nested clades. */
final class PhyloxmlFormat extends XmlFormat {
  private final ByteCursor source;

  /** What has been gathered for the clades that are open. */
  private final Map<Integer, Annotations> open = new HashMap<>();

  PhyloxmlFormat(XmlCursor xml, ByteCursor source) {
    super(xml);
    this.source = source;
  }

  private Annotations annotations(int clade) {
    return open.computeIfAbsent(clade, key -> new Annotations(source::remark));
  }

  @Override
  @Nullable Tree read(String element, ReadDetail detail)
      throws XMLStreamException, TreeFileException {
    return element.equals("phylogeny") ? phylogeny(detail) : null;
  }

  private @Nullable Tree phylogeny(ReadDetail detail) throws XMLStreamException, TreeFileException {
    Rootedness rootedness =
        switch (xml.attribute("rooted")) {
          case "true", "1" -> Rootedness.ROOTED;
          case "false", "0" -> Rootedness.UNROOTED;
          default -> Rootedness.UNSTATED;
        };
    NodeTable table = new NodeTable();
    String name = "";
    int clade = NodeTable.NONE;
    while (true) {
      if (xml.nextTag() == XMLStreamReader.END_ELEMENT) {
        if (clade == NodeTable.NONE) {
          return table.size() == 0 ? null : table.toTree(0, name, rootedness, detail);
        }
        Annotations gathered = open.remove(clade);
        if (gathered != null) {
          table.setTag(clade, gathered.addedTo(table.tag(clade), false));
        }
        clade = table.parent(clade);
      } else if (xml.element().equals("clade")) {
        if (clade == NodeTable.NONE && table.size() > 0) {
          throw xml.error("a phylogeny with a second root clade");
        }
        clade = table.add(clade);
        table.setLength(clade, xml.length(xml.attribute("branch_length")));
      } else if (clade == NodeTable.NONE) {
        if (xml.element().equals("name")) {
          name = xml.text().strip();
        } else {
          xml.firstText(List.of());
        }
      } else {
        describeClade(table, clade);
      }
    }
  }

  private void describeClade(NodeTable table, int clade)
      throws XMLStreamException, TreeFileException {
    switch (xml.element()) {
      case "name" -> table.setLabel(clade, xml.text().strip());
      case "confidence" -> annotations(clade).addSupport(xml.attribute("type"), xml.text().strip());
      case "date" -> annotations(clade).addDate(xml.firstText(List.of("value")));
      case "branch_length" -> table.setLength(clade, xml.length(xml.text()));
      default -> {
        String name = xml.firstText(List.of("scientific_name", "code", "name"));
        if (table.tag(clade).label().isEmpty()) {
          table.setLabel(clade, name);
        }
      }
    }
  }
}
