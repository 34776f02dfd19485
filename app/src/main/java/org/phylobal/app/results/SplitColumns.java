package org.phylobal.app.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.phylobal.api.Split;
import org.phylobal.app.output.Cells;
import org.phylobal.app.output.Column;

/** The columns of the nodes that a search lists. */
public final class SplitColumns {
  private SplitColumns() {}

  /** Returns them all. People are shown those of the search that was made. */
  public static List<Column<Split>> of(String model, boolean dated) {
    UnaryOperator<Column<Split>> ofSplits = column -> dated ? column.hidden() : column;
    UnaryOperator<Column<Split>> ofRates = column -> dated ? column : column.hidden();
    return List.of(
        Column.<Split>text("model", split -> dated ? "" : model).context(),
        Column.text("node", Split::label).optional(),
        ofRates.apply(Column.count("clade_leaves", split -> split.larger() + split.smaller())),
        ofSplits.apply(Column.count("larger", Split::larger)),
        ofSplits.apply(Column.count("smaller", Split::smaller)),
        ofSplits.apply(Column.text("larger_clade", Split::largerClade)),
        ofSplits.apply(Column.text("smaller_clade", Split::smallerClade)),
        ofSplits.apply(probability("p", Split::p)),
        probability("p_adjusted", Split::adjusted),
        Column.flag("p_is_bound", Split::isBound).hidden(),
        Column.text("method", Split::method).context("exact"),
        Column.<Split>text("note", split -> String.join("; ", split.notes())).footnote(),
        Column.count("node_number", Split::nodeNumber).hidden(),
        ofRates.apply(Column.text("clade", Split::clade)),
        ofRates.apply(
            Column.count("splits", split -> Optional.of(split.splits()).filter(count -> dated))),
        ofRates.apply(Column.real("expected_splits", Split::expectedSplits).digits(3)),
        ofRates.apply(Column.real("z", Split::z).digits(3)));
  }

  private static Column<Split> probability(String name, Function<Split, Number> p) {
    return Column.<Split>real(
            name,
            split ->
                Cells.probability(
                    Optional.of(p.apply(split)),
                    split.isBound() && p.apply(split).doubleValue() < 1))
        .digits(3);
  }
}
