package org.phylobal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.app.input.TreeFeed;
import org.phylobal.app.output.Column;
import org.phylobal.app.output.Rows;
import org.phylobal.app.results.ResultRows;
import org.phylobal.internal.fit.Likelihood;
import org.phylobal.internal.fit.ParameterFit;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Seeds;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Give each shape's log-probability under each model, and the best parameters.",
    footer = "%nExample:%n  phylobal fit tree.nwk")
final class FitCommand extends TreeCommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.shown("model"),
          Column.shown("log_probability"),
          Column.shown("aic"),
          Column.shown("estimate", 4),
          Column.shown("low", 4),
          Column.shown("high", 4),
          Column.of("on_boundary", Column.Role.HIDDEN),
          Column.of("note", Column.Role.FOOTNOTE));
  @Mixin FormatOption format;

  @Option(
      names = "--model",
      split = ",",
      paramLabel = "MODEL",
      description =
          "Models, such as uniform or beta:-1, or families to fit, such as beta (default: all).")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed for --resolve, which draws from yule (default: 1).")
  long seed = Seeds.DEFAULT;

  private boolean anyFitted;

  @Override
  void run() {
    List<Model> models =
        words.isEmpty()
            ? catalogue().allModels()
            : words.stream()
                .map(
                    word -> word.contains(":") ? catalogue().model(word) : catalogue().family(word))
                .toList();
    TreeFeed.Plan plan = plan(Model.YULE, seed, false);
    Rows rows = rows(format, ResultRows.about(resolves(), COLUMNS), false);
    feed.run(
        plan,
        (specimen, notes) -> {
          String obstacle = specimen.obstacle();
          Likelihood likelihood =
              obstacle.isEmpty() ? new Likelihood(specimen.tree().shape()) : null;
          anyFitted |= likelihood != null;
          if (likelihood == null) {
            notes.add("not fitted: " + obstacle, false);
          }
          for (Model model : models) {
            @Nullable Object[] cells = missing(model, obstacle);
            try {
              if (likelihood != null) {
                model.requireSound(specimen.tree().shape().leaves());
                cells = cells(likelihood, model);
              }
            } catch (PluginFault e) {
              notes.add(String.valueOf(e.getMessage()), !words.isEmpty());
              cells = missing(model, String.valueOf(e.getMessage()));
            }
            rows.add(ResultRows.about(resolves(), specimen, cells));
          }
        });
    rows.remark(
        "low and high bound a 95% profile-likelihood interval, which is approximate. A lower aic is"
            + " a better fit.");
    requireSome(anyFitted, "no tree could be fitted");
  }

  private static @Nullable Object[] missing(Model model, String note) {
    return new @Nullable Object[] {model.label(), null, null, null, null, null, null, note};
  }

  private static @Nullable Object[] cells(Likelihood likelihood, Model model) {
    boolean free = model.parameter().isPresent() && model.label().equals(model.id());
    ParameterFit fit = free ? ParameterFit.of(likelihood, model).orElse(null) : null;
    if (fit == null) {
      double log = likelihood.log(model);
      return new @Nullable Object[] {
        model.label(),
        log,
        (free ? 2 : 0) - 2 * log,
        null,
        null,
        null,
        null,
        free ? "this shape is equally likely for every " + model.id() : ""
      };
    }
    return new @Nullable Object[] {
      model.label(),
      fit.logProbability(),
      2 - 2 * fit.logProbability(),
      fit.value(),
      fit.low(),
      fit.high(),
      fit.onBoundary(),
      fit.onBoundary()
          ? "the estimate of "
              + model.id()
              + " is on the boundary of "
              + model.parameter().orElseThrow()
          : ""
    };
  }
}
