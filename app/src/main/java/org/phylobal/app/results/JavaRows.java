package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.output.Destination;
import org.phylobal.app.output.Rows;
import org.phylobal.app.output.Texts;

/** Writes the rows of closed forms as Java: a method for each index, to paste into its class. */
public final class JavaRows implements Rows {
  private final Destination out;
  private final Map<String, List<String>> forms = new LinkedHashMap<>();

  public JavaRows(Destination out) {
    this.out = out;
  }

  @Override
  public void add(List<@Nullable Object> cells) {
    List<String> ofIndex =
        forms.computeIfAbsent(String.valueOf(cells.get(0)), id -> new ArrayList<>());
    String source =
        Texts.printable(String.valueOf(cells.get(5)))
            .replaceFirst("^supplied(: )?", "")
            .replace("\\", "\\\\")
            .replace("\"", "\\\"");
    if (cells.get(4) != null) {
      ofIndex.add(
          "      "
              + cells.get(4)
              + (source.isEmpty() ? "" : "\n          .withSource(\"" + source + "\")"));
    }
  }

  @Override
  public void finish() {
    forms.forEach(
        (id, ofIndex) ->
            out.write(
                "// For "
                    + id
                    + ". Import java.util.List and org.phylobal.spi.ClosedForm.\n"
                    + "@Override\n"
                    + "public List<ClosedForm> closedForms() {\n"
                    + "  return List.of("
                    + (ofIndex.isEmpty() ? "" : "\n")
                    + String.join(",\n", ofIndex)
                    + ");\n}\n"));
  }
}
