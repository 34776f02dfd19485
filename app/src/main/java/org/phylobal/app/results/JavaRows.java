package org.phylobal.app.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phylobal.api.MomentFormula;
import org.phylobal.app.output.Destination;
import org.phylobal.app.output.Rows;
import org.phylobal.app.output.SafeText;
import org.phylobal.spi.ClosedForm;

/** Writes closed forms as Java: a method for each index, to paste into its class. */
public final class JavaRows implements Rows<MomentFormula> {
  private final Destination out;
  private final Map<String, List<String>> forms = new LinkedHashMap<>();

  public JavaRows(Destination out) {
    this.out = out;
  }

  @Override
  public void add(MomentFormula row) {
    List<String> ofIndex = forms.computeIfAbsent(row.index(), id -> new ArrayList<>());
    String source =
        SafeText.printable(row.form().map(ClosedForm::source).orElse(""))
            .replace("\\", "\\\\")
            .replace("\"", "\\\"");
    row.formula()
        .ifPresent(
            java ->
                ofIndex.add(
                    "      "
                        + SafeText.printable(java)
                        + (source.isEmpty() ? "" : "\n          .withSource(\"" + source + "\")")));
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
