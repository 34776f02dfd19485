package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.TreeValues;
import org.phylobal.app.options.EnumOption;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.IndexOptions;
import org.phylobal.app.options.ModelOptions;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.output.Column;
import org.phylobal.app.results.TreeColumns;
import org.phylobal.spi.Index;
import org.phylobal.spi.WholeTreeIndex;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Compute index values, one row for each tree.",
    footer = "%nExample:%n  phylobal compute -i all trees.nex")
final class ComputeCommand implements Subcommand {
  private final CommandContext context;

  @Mixin final IndexOptions indices = new IndexOptions();
  @Mixin final ModelOptions model = new ModelOptions();
  @Mixin final TreeOptions trees = new TreeOptions();
  @Mixin final FormatOption format = new FormatOption();

  @Option(names = "--exact", description = "Give fractions.")
  boolean exact;

  @Option(
      names = "--scale",
      paramLabel = "SCALE",
      description =
          "z, for standard deviations from the model's mean; or range, for 0 at the least value of"
              + " the size and 1 at the greatest.")
  @Nullable String scale;

  @Inject
  ComputeCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return trees.files();
  }

  @Override
  public void run() {
    Analysis chosen = model.apply(indices.apply(context.session().analysis()));
    Analysis analysis = exact ? chosen.exact() : chosen;
    List<Column<TreeValues>> columns = analysis.indices().stream().map(this::column).toList();
    Input input = trees.input(context.session());
    context.write(
        scale == null
            ? analysis.compute(input)
            : analysis.compute(
                input, EnumOption.of("scale", scale, List.of(TreeValues.Scale.values()))),
        TreeColumns.before(TreeValues::origin, trees.resolves(), columns),
        format,
        exact);
  }

  private Column<TreeValues> column(Index index) {
    String id = index.id();
    boolean rank = scale == null && index instanceof WholeTreeIndex whole && whole.isRank();
    return Column.of(id, rank ? Column.Type.RANK : Column.Type.NUMBER, tree -> tree.value(id));
  }
}
