package org.phylobal.app.cli;

import com.google.inject.Inject;
import org.phylobal.api.Analysis;
import org.phylobal.app.options.LeavesOption;
import org.phylobal.app.options.ModelOptions;
import org.phylobal.app.options.Takes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write random trees from a null model, as Newick.",
    footer = "%nExample:%n  phylobal simulate -n 50 --count 100 --model beta:-1")
final class SimulateCommand implements Subcommand {
  private final CommandContext context;

  @Takes(Takes.Kind.AMOUNT)
  @Option(
      names = {"-n", "--leaves"},
      required = true,
      paramLabel = "SIZE",
      description = "Number of leaves.")
  String size = "";

  @Option(names = "--count", paramLabel = "K", description = "Number of trees (default: 1).")
  long count = 1;

  @Mixin final ModelOptions model = new ModelOptions();

  @Inject
  SimulateCommand(CommandContext context) {
    this.context = context;
  }

  @Override
  public void run() {
    Analysis analysis =
        model.apply(
            model.isGiven() ? context.session().analysis() : context.session().bareAnalysis());
    context.each(
        analysis.simulate(LeavesOption.one(size), count),
        shape -> {
          context.output().destination().write(shape.toString());
          context.output().destination().write("\n");
        });
  }
}
