package org.phylobal.app.cli;

import java.util.SplittableRandom;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write random trees from a null model, as Newick.",
    footer = "%nExample:%n  phylobal simulate -n 50 --count 100 --model beta:-1")
final class SimulateCommand extends Subcommand {
  @Option(
      names = {"-n", "--leaves"},
      required = true,
      paramLabel = "SIZE",
      description = "Number of leaves.")
  String size = "";

  @Option(names = "--count", paramLabel = "K", description = "Number of trees (default: 1).")
  long count = 1;

  @Mixin ModelOptions model;

  @Override
  void run() {
    long leaves = Sizes.one(size);
    Limits.require(leaves, Limits.LEAVES, "a simulated tree", "'moments' serves larger sizes");
    require(count >= 1, "--count must be at least 1");
    Model chosen = model.chosen(this);
    chosen.requireSound(leaves);
    for (long tree = 1; tree <= count; tree++) {
      workers().doing("tree " + tree);
      // Apart from the streams of null laws, or these trees would be among those they are tested
      // against.
      SplittableRandom random = Seeds.stream(model.seed, 0, leaves, tree);
      destination().write(chosen.drawShape((int) leaves, random).toString());
      destination().write("\n");
    }
  }
}
