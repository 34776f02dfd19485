package org.phylobal.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Method;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.law.Settings;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.internal.support.Limits;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.UndefinedException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose indices, a model, and how their null laws are computed. */
final class LawOptions {
  static final List<Method> FOR_MOMENTS =
      List.of(Method.CLOSED_FORM, Method.RECURRENCE, Method.ENUMERATION, Method.SIMULATION);
  static final List<Method> FOR_TAILS =
      List.of(Method.EXACT, Method.INVERSION, Method.ENUMERATION, Method.SIMULATION);
  @Mixin IndexOption indices;
  @Mixin ModelOptions model;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "For moments: closed-form, recurrence, enumeration or simulation. For p-values and"
              + " distributions: exact, inversion, enumeration or simulation (default: the best"
              + " that is quick).")
  @Nullable String method;

  @Option(names = "--exact", description = "Print fractions.")
  boolean exact;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Trees to simulate (default: 10000; fewer if huge).")
  @Nullable Integer draws;

  /** Returns the laws, with --method applying to moments or to tails as the command offers. */
  Predictions laws(Subcommand command, List<Method> forMoments, List<Method> forTails) {
    Subcommand.require(
        draws == null || (draws >= 2 && draws <= Limits.DRAWS),
        "--draws must be from 2 to " + Numbers.grouped(Limits.DRAWS));
    Method chosen =
        method == null
            ? null
            : Subcommand.choose(
                "--method",
                method,
                Stream.concat(forTails.stream(), forMoments.stream()).distinct().toList());
    boolean ofTails = chosen != null && forTails.contains(chosen);
    Settings settings =
        new Settings(
            ofTails ? null : chosen,
            ofTails ? chosen : null,
            exact,
            model.seed,
            draws == null ? 0 : draws,
            command.workers());
    return new Predictions(
        model.chosen(command),
        indices.chosen(command),
        settings,
        command.catalogue()::findIndex,
        command.messages::warn);
  }

  /** Returns what some work on an index gives, or says why it gives nothing. */
  <T> Optional<T> attempt(Subcommand command, Measure measure, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (UndefinedException | RefusedException | PluginFault e) {
      if (indices.isError(measure, e)) {
        command.messages.error(IndexOption.describe(measure, e));
        command.exitWith(e instanceof RefusedException ? 2 : 1);
      } else {
        command.messages.warn(IndexOption.describe(measure, e));
      }
      command.messages.trace(e);
      return Optional.empty();
    }
  }

  /** Warns if a fraction was asked for and this is none. */
  void noteInexact(Subcommand command, String subject, boolean fraction) {
    if (exact && !fraction) {
      command.messages.warn(subject + " has no exact fraction here, and is given as a decimal");
    }
  }
}
