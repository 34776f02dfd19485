package org.phylobal.app.options;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Method;
import org.phylobal.host.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose indices, a model, and how their null laws are computed. */
@HelpSection(HelpSection.Heading.METHOD)
public final class LawOptions {
  /** The methods for moments. */
  public static final List<Method> FOR_MOMENTS =
      List.of(Method.CLOSED_FORM, Method.RECURRENCE, Method.ENUMERATION, Method.SIMULATION);

  /** The methods for tails. */
  public static final List<Method> FOR_TAILS =
      List.of(Method.EXACT, Method.INVERSION, Method.ENUMERATION, Method.SIMULATION);

  @Mixin final IndexOptions indices = new IndexOptions();
  @Mixin final ModelOptions model = new ModelOptions();

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description =
          "For moments: closed-form, recurrence, enumeration or simulation. For p-values and"
              + " distributions: exact, inversion, enumeration or simulation (default: the best"
              + " that is quick).")
  @Nullable String method;

  @Option(names = "--exact", description = "Give fractions.")
  public boolean exact;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Trees to simulate (default: 10000; fewer if huge).")
  @Nullable Integer draws;

  /**
   * Returns an analysis with these options.
   *
   * @param offered the methods that the command offers
   */
  public Analysis apply(Analysis plain, List<Method> offered) {
    Analysis analysis = draws == null ? plain : plain.draws(draws);
    analysis =
        method == null ? analysis : analysis.method(EnumOption.of("method", method, offered));
    return indices.apply(model.apply(exact ? analysis.exact() : analysis));
  }

  /** Returns whether any index was named. */
  public boolean choosesIndices() {
    return !indices.ids.isEmpty() || !indices.tolls.isEmpty();
  }

  /** Says how many trees a simulation draws, and from which seed. */
  public String simulation() {
    return (draws == null ? "up to 10,000" : Words.grouped(draws)) + " trees, seed " + model.seed;
  }
}
