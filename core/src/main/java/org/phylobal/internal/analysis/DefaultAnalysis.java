package org.phylobal.internal.analysis;

import static org.phylobal.internal.support.OptionNames.option;
import static org.phylobal.internal.support.OptionNames.worded;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Analysis;
import org.phylobal.api.Covariance;
import org.phylobal.api.Extremes;
import org.phylobal.api.Fit;
import org.phylobal.api.FitSummary;
import org.phylobal.api.GroupComparison;
import org.phylobal.api.Input;
import org.phylobal.api.Method;
import org.phylobal.api.MomentFormula;
import org.phylobal.api.NullDistribution;
import org.phylobal.api.NullMoments;
import org.phylobal.api.Power;
import org.phylobal.api.PreparedTree;
import org.phylobal.api.Results;
import org.phylobal.api.SampleSummary;
import org.phylobal.api.Split;
import org.phylobal.api.TreeTest;
import org.phylobal.api.TreeValues;
import org.phylobal.internal.analysis.clades.CladesStage;
import org.phylobal.internal.analysis.compare.CompareStage;
import org.phylobal.internal.analysis.compute.ComputeStage;
import org.phylobal.internal.analysis.compute.Rarefier;
import org.phylobal.internal.analysis.compute.Scaling;
import org.phylobal.internal.analysis.fit.FitStage;
import org.phylobal.internal.analysis.fit.FitSummaryStage;
import org.phylobal.internal.analysis.fit.PooledFitStage;
import org.phylobal.internal.analysis.pipeline.ModelContext;
import org.phylobal.internal.analysis.pipeline.ReadStage;
import org.phylobal.internal.analysis.pipeline.ResultFormat;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.analysis.pipeline.Stage;
import org.phylobal.internal.analysis.pipeline.TreeInput;
import org.phylobal.internal.analysis.pipeline.TreePipeline;
import org.phylobal.internal.analysis.predictions.Distributions;
import org.phylobal.internal.analysis.predictions.ExtremeTables;
import org.phylobal.internal.analysis.predictions.Formulas;
import org.phylobal.internal.analysis.predictions.LeafCounts;
import org.phylobal.internal.analysis.predictions.MomentTables;
import org.phylobal.internal.analysis.predictions.Powers;
import org.phylobal.internal.analysis.predictions.RandomShapes;
import org.phylobal.internal.analysis.testing.TestStage;
import org.phylobal.internal.analysis.testing.TestSummaryStage;
import org.phylobal.internal.analysis.testing.TreeNullChooser;
import org.phylobal.internal.analysis.testing.TreeTester;
import org.phylobal.internal.analysis.testing.UserNullTrees;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.IndexSelection;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.simulation.Simulation;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.Shape;

/** The methods of an analysis that start an operation. */
final class DefaultAnalysis extends AnalysisSetters {
  DefaultAnalysis(DefaultLibrary library, AnalysisOptions options) {
    super(library, options);
  }

  @Override
  Analysis withOptions(AnalysisOptions changed) {
    return new DefaultAnalysis(library, changed);
  }

  private ResultFormat resultFormat() {
    return new ResultFormat(library.optionNames(), options.exact, options.level);
  }

  private ModelLaws modelLaws(AnalysisOptions settings) {
    return library.modelLaws(chosenModel(), selection().indices(), settings);
  }

  /**
   * Returns the context of an operation on the model, which can be forced to one of some methods.
   */
  private ModelContext context(Set<Method> served) {
    requireModel();
    RefusedException.unless(
        options.method == null || served.contains(options.method),
        option("method", String.valueOf(options.method))
            + " does not apply here; choose among "
            + new TreeSet<>(served));
    return new ModelContext(
        modelLaws(options.with(next -> next.forMoments = !served.contains(Method.EXACT))),
        selection(),
        resultFormat());
  }

  private void requireModel() {
    RefusedException.unless(
        !options.dated && options.against == null,
        worded("{dated} and {against} serve only the testing of trees"));
  }

  private <W, T> Results<T> feed(Input trees, Supplier<Stage<W, T>> stage) {
    return outward(
        () ->
            new ResultStream<>(
                library.optionNames(),
                new TreePipeline<>(
                    TreeInput.of(trees), chosenModel(), options.settings(), stage.get())));
  }

  @Override
  public Results<PreparedTree> read(Input trees) {
    return feed(trees, ReadStage::new);
  }

  @Override
  public Results<TreeValues> compute(Input trees) {
    return feed(
        trees,
        () ->
            new ComputeStage(
                selection(), resultFormat(), options.settings().workers(), rarefying(), null));
  }

  @Override
  public Results<TreeValues> compute(Input trees, TreeValues.Scale scale) {
    return feed(
        trees,
        () ->
            new ComputeStage(
                selection(),
                resultFormat(),
                options.settings().workers(),
                rarefying(),
                new Scaling(context(ModelContext.FOR_MOMENTS), scale)));
  }

  private ComputeStage.@Nullable Rarefying rarefying() {
    return options.rarefy == 0
        ? null
        : new ComputeStage.Rarefying(
            new Rarefier(
                modelLaws(options).unforced(),
                Objects.requireNonNullElse(options.draws, Simulation.DRAWS)),
            options.rarefy);
  }

  @Override
  public Results<TreeTest> test(Input trees) {
    return feed(trees, () -> TestStage.ofTrees(tester(trees), selection()));
  }

  @Override
  public Results<SampleSummary> summarise(Input trees, Consumer<? super TreeTest> each) {
    return feed(trees, () -> new TestSummaryStage(tester(requireWhole(trees)), selection(), each));
  }

  private static Input requireWhole(Input trees) {
    RefusedException.unless(
        !TreeInput.of(trees).preparation().hasParts(),
        worded(
            "{each-clade} and {each-group} give a row for each part, so they cannot be summarised,"
                + " pooled or compared"));
    return trees;
  }

  private void requireDatable(TreeInput input) {
    RefusedException.unless(
        !options.dated || !input.preparation().unrooted,
        worded("choose one of {dated} and {unrooted}: dates need a root"));
    RefusedException.unless(
        input.resolutions() == 0 || (!options.dated && options.against == null),
        worded("{resolve} draws from a model, so it cannot go with {dated} or {against}"));
  }

  private TreeTester tester(Input trees) {
    TreeInput input = TreeInput.of(trees);
    requireDatable(input);
    ModelLaws modelLaws = modelLaws(options);
    UserNullTrees sample =
        options.against == null
            ? null
            : UserNullTrees.of(read(options.against), modelLaws.unforced());
    return new TreeTester(
        new TreeNullChooser(modelLaws, options.dated, sample), resultFormat(), input.preparation());
  }

  @Override
  public Results<GroupComparison> compare(Input trees) {
    return outward(() -> compare(List.of(TreeInput.of(trees))));
  }

  @Override
  public Results<GroupComparison> compare(Map<String, Input> groups) {
    return outward(
        () ->
            compare(
                groups.entrySet().stream()
                    .map(group -> TreeInput.of(group.getValue()).keyed(group.getKey()))
                    .toList()));
  }

  private Results<GroupComparison> compare(List<TreeInput> inputs) {
    requireModel();
    RefusedException.unless(
        options.model == null, worded("a comparison assumes no model; leave out {model}"));
    RefusedException.unless(
        !inputs.isEmpty() && inputs.stream().noneMatch(input -> input.sources().isEmpty()),
        "a comparison needs groups, each with some trees");
    inputs.forEach(DefaultAnalysis::requireWhole);
    IndexSelection selection = selection(List.of("s-shape"));
    ModelContext context =
        new ModelContext(
            library.modelLaws(GuardedModel.YULE, selection.indices(), options).unforced(),
            selection,
            resultFormat());
    CompareStage stage =
        new CompareStage(
            context,
            inputs.stream().map(TreeInput::preparation).toList(),
            new CompareStage.Design(options.paired, options.perFile));
    return new ResultStream<>(
        library.optionNames(),
        ResultStream.Producer.inTurn(
            inputs.stream()
                .map(
                    input ->
                        new TreePipeline<>(input, GuardedModel.YULE, options.settings(), stage))
                .toList()));
  }

  @Override
  public Results<Fit> fit(Input trees, String... models) {
    return feed(trees, () -> FitStage.ofTrees(fitted(models)));
  }

  @Override
  public Results<Fit> fitPooled(Input trees, String... models) {
    return feed(
        trees,
        () -> {
          RefusedException.unless(
              TreeInput.of(requireWhole(trees)).resolutions() <= 1,
              worded(
                  "{pool} takes trees as independent, and the resolutions of one are not; use"
                      + " {resolve 1}"));
          return new PooledFitStage(fitted(models));
        });
  }

  @Override
  public Results<FitSummary> fitSummarised(Input trees, String... models) {
    return feed(outward(() -> requireWhole(trees)), () -> new FitSummaryStage(fitted(models)));
  }

  @Override
  public Results<Split> clades(Input trees, int top) {
    return feed(trees, () -> cladesStage(TreeInput.of(trees), top, 0));
  }

  @Override
  public Results<Split> clades(Input trees, int top, int minLeaves) {
    return feed(
        trees,
        () -> {
          RefusedException.unless(minLeaves >= 2, worded("{min-leaves} must be at least 2"));
          return cladesStage(TreeInput.of(trees), top, minLeaves);
        });
  }

  private CladesStage cladesStage(TreeInput input, int top, int fewest) {
    requireDatable(input);
    RefusedException.unless(
        !input.preparation().hasParts(),
        worded("{each-clade} and {each-group} do not serve the listing of splits"));
    ModelContext context =
        options.dated
            ? new ModelContext(modelLaws(options), selection(), resultFormat())
            : context(Set.of(Method.EXACT, Method.SIMULATION));
    return new CladesStage(
        context, input.preparation(), new CladesStage.Wanted(top, fewest, options.dated));
  }

  private FitStage.Models fitted(String... words) {
    requireModel();
    List<GuardedModel> named =
        Stream.of(words)
            .map(
                word ->
                    word.contains(":") ? library.member(word) : library.catalogue().family(word))
            .toList();
    if (!named.isEmpty()) {
      return new FitStage.Models(named, true, null, library.optionNames());
    }
    List<GuardedModel> all = new ArrayList<>(library.catalogue().allModels());
    if (all.stream().noneMatch(model -> model.label().equals(chosenModel().label()))) {
      all.add(chosenModel());
    }
    return new FitStage.Models(all, false, options.model, library.optionNames());
  }

  @Override
  public Results<NullMoments> moments(long... leaves) {
    return outward(
        () ->
            MomentTables.moments(context(ModelContext.FOR_MOMENTS), LeafCounts.of(leaves), false));
  }

  @Override
  public Results<NullMoments> higherMoments(long... leaves) {
    return outward(
        () -> MomentTables.moments(context(ModelContext.FOR_MOMENTS), LeafCounts.of(leaves), true));
  }

  @Override
  public Results<Extremes> extremes(long... leaves) {
    return outward(
        () -> ExtremeTables.of(context(EnumSet.allOf(Method.class)), LeafCounts.of(leaves)));
  }

  @Override
  public Results<Power> power(List<String> alternatives, long... leaves) {
    return outward(
        () -> {
          RefusedException.unless(!alternatives.isEmpty(), worded("{alternative} needs a model"));
          List<ModelLaws> others =
              alternatives.stream()
                  .map(
                      word ->
                          library.modelLaws(library.member(word), selection().indices(), options))
                  .toList();
          return Powers.of(context(ModelContext.FOR_TAILS), others, LeafCounts.of(leaves));
        });
  }

  @Override
  public Results<Covariance> covariance(long... leaves) {
    return outward(
        () -> MomentTables.covariances(context(ModelContext.FOR_MOMENTS), LeafCounts.of(leaves)));
  }

  @Override
  public Results<NullDistribution> distribution(long... leaves) {
    return outward(
        () -> Distributions.of(context(ModelContext.FOR_TAILS), LeafCounts.of(leaves), List.of()));
  }

  @Override
  public Results<NullDistribution> quantiles(List<Double> probabilities, long... leaves) {
    return outward(
        () -> {
          RefusedException.unless(
              !probabilities.isEmpty() && probabilities.stream().allMatch(q -> q >= 0 && q <= 1),
              worded("{quantiles} must lie from 0 to 1"));
          return Distributions.of(
              context(ModelContext.FOR_TAILS), LeafCounts.of(leaves), List.copyOf(probabilities));
        });
  }

  @Override
  public Results<MomentFormula> formulas(MomentFormula.Notation notation, boolean derive) {
    return outward(
        () -> new Formulas(context(EnumSet.allOf(Method.class)), notation, derive).results());
  }

  @Override
  public Results<Shape> simulate(long leaves, long count) {
    return outward(
        () -> {
          requireModel();
          return RandomShapes.shapes(
              chosenModel(), options.settings(), library.optionNames(), leaves, count);
        });
  }
}
