package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.api.TreeValues;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.IndexOptions;
import org.phylobal.app.options.ModelOptions;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.output.Column;
import org.phylobal.app.results.TreeColumns;
import org.phylobal.spi.Index;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Compute index values, one row for each tree.",
    footer = "%nExample:%n  phylobal compute -i all trees.nex")
final class ComputeCommand implements Subcommand {
  private final Desk desk;

  @Mixin final IndexOptions indices = new IndexOptions();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final TreeOptions trees = new TreeOptions();
  @Mixin final FormatOption format = new FormatOption();

  @Option(names = "--exact", description = "Give fractions.")
  boolean exact;

  @Inject
  ComputeCommand(Desk desk) {
    this.desk = desk;
  }

  @Override
  public List<String> inputs() {
    return trees.files();
  }

  @Override
  public void run() {
    Analysis chosen = model.apply(indices.apply(desk.engine().analysis()));
    Analysis analysis = exact ? chosen.exact() : chosen;
    List<Column<TreeValues>> columns =
        analysis.indices().stream().map(Index::id).map(this::column).toList();
    desk.write(
        analysis.compute(trees.input(desk.engine())),
        TreeColumns.before(TreeValues::origin, trees.resolves(), columns),
        format,
        exact);
  }

  private Column<TreeValues> column(String id) {
    return Column.number(id, tree -> tree.value(id));
  }
}
