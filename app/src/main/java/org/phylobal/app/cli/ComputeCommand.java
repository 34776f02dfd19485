package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.TreeValues;
import org.phylobal.app.options.EnumOption;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.HelpSection;
import org.phylobal.app.options.IndexOptions;
import org.phylobal.app.options.ModelOptions;
import org.phylobal.app.options.PartOptions;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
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
  @Mixin final PartOptions parts = new PartOptions();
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

  @Option(
      names = "--rarefy",
      paramLabel = "M",
      description =
          "Give each index's mean over the sets of M leaves, which does not drift with a tree's"
              + " size.")
  @Nullable Integer rarefy;

  @HelpSection(HelpSection.Heading.METHOD)
  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "Sets of leaves, or trees, to draw where a value is estimated (default: 10000).")
  @Nullable Integer draws;

  @Inject
  ComputeCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public List<String> inputs() {
    return parts.files(trees.files());
  }

  @Override
  public void run() {
    Analysis chosen = model.apply(indices.apply(context.session().analysis()));
    chosen = rarefy == null ? chosen : chosen.rarefy(rarefy);
    chosen = draws == null ? chosen : chosen.draws(draws);
    Analysis analysis = exact ? chosen.exact() : chosen;
    List<Column<TreeValues>> columns = analysis.indices().stream().map(this::column).toList();
    Input input = parts.apply(trees.input(context.session()), context.session());
    Rows<TreeValues> rows =
        context.write(
            scale == null
                ? analysis.compute(input)
                : analysis.compute(
                    input, EnumOption.of("scale", scale, List.of(TreeValues.Scale.values()))),
            parts.after(
                TreeColumns.before(TreeValues::origin, trees.resolves(), columns),
                TreeValues::origin),
            format,
            exact);
    parts.remark(rows);
  }

  private Column<TreeValues> column(Index index) {
    String id = index.id();
    boolean rank =
        scale == null && rarefy == null && index instanceof WholeTreeIndex whole && whole.isRank();
    return Column.of(id, rank ? Column.Type.RANK : Column.Type.NUMBER, tree -> tree.value(id));
  }
}
