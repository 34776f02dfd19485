package org.phylobal.app.cli;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.phylobal.api.Fit;
import org.phylobal.api.Results;
import org.phylobal.app.options.FormatOption;
import org.phylobal.app.options.TreeOptions;
import org.phylobal.app.options.Under;
import org.phylobal.app.options.UnrootedOption;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.app.results.TreeColumns;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Give each shape's log-probability under each model, and the best parameters.",
    footer = "%nExample:%n  phylobal fit tree.nwk")
final class FitCommand implements Subcommand {
  private static final List<Column<Fit>> COLUMNS =
      List.of(
          Column.text("model", Fit::model),
          Column.real("log_probability", Fit::logProbability),
          Column.real("aic", Fit::aic),
          Column.real("estimate", Fit::estimate).digits(4),
          Column.real("low", Fit::low).digits(4),
          Column.real("high", Fit::high).digits(4),
          Column.<Fit>flag(
                  "on_boundary",
                  fit ->
                      Optional.of(fit.onBoundary()).filter(flag -> !Double.isNaN(fit.estimate())))
              .hidden(),
          Column.text("note", Fit::note).footnote());

  private final Desk desk;

  @Option(
      names = "--model",
      split = ",",
      paramLabel = "MODEL",
      description =
          "Models, such as uniform or beta:-1, or families to fit, such as beta (default: all).")
  List<String> words = new ArrayList<>();

  @Mixin final TreeOptions trees = new TreeOptions();
  @Mixin final UnrootedOption root = new UnrootedOption();

  @Under(Under.Heading.TREES)
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed for resolutions, which are drawn from yule (default: 1).")
  long seed = 1;

  @Mixin final FormatOption format = new FormatOption();

  @Inject
  FitCommand(Desk desk) {
    this.desk = desk;
  }

  @Override
  public List<String> inputs() {
    return trees.files();
  }

  @Override
  public void run() {
    Results<Fit> fits =
        desk.engine()
            .analysis()
            .seed(seed)
            .fit(root.apply(trees.input(desk.engine())), words.toArray(String[]::new));
    Rows<Fit> rows =
        desk.output()
            .table(
                format.asked(), TreeColumns.before(Fit::origin, trees.resolves(), COLUMNS), false);
    AtomicBoolean any = new AtomicBoolean();
    desk.each(
        fits,
        fit -> {
          any.compareAndSet(false, !Double.isNaN(fit.logProbability()));
          rows.add(fit);
        });
    rows.remark(
        () ->
            "low and high bound a 95% profile-likelihood interval, which is approximate. A lower"
                + " aic is a better fit.");
    desk.messages().requireSome(any.get(), "no tree could be fitted");
  }
}
