package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.phylobal.api.Analysis;
import org.phylobal.api.Power;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.LawOptions;
import org.phylobal.app.options.LeavesOption;
import org.phylobal.app.output.Column;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Give how often the test rejects, under its model and under others.",
    footer = "%nExample:%n  phylobal power -n 50,200 --alternative beta:-1")
final class PowerCommand implements Subcommand {
  private final CommandContext context;

  @Mixin final LeavesOption leaves = new LeavesOption();

  @Option(
      names = "--alternative",
      required = true,
      split = ",",
      paramLabel = "MODEL",
      description = "The models that trees really come from.")
  List<String> alternatives = new ArrayList<>();

  @Option(
      names = "--level",
      paramLabel = "ALPHA",
      description = "Level of the test (default: 0.05).")
  double level = 0.05;

  @Mixin final LawOptions options = new LawOptions();
  @Mixin final FormatOption format = new FormatOption();

  @Inject
  PowerCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Analysis analysis =
        options.apply(context.session().analysis().level(level), LawOptions.FOR_TAILS);
    List<Column<Power>> columns =
        List.of(
            Column.<Power>text("model", row -> analysis.model()).context(),
            Column.text("alternative", Power::alternative).context(),
            Column.text("index", Power::index),
            Column.count("leaves", Power::leaves).context(),
            Column.<Power>real("level", row -> level).context(),
            Column.real("size", Power::size).digits(3),
            Column.real("power", Power::power).digits(3),
            Column.text("method", Power::method),
            Column.real("power_se", Power::error).optional());
    context.write(analysis.power(alternatives, leaves.sizes()), columns, format, false);
  }
}
