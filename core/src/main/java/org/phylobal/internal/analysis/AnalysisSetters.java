package org.phylobal.internal.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.phylobal.api.Analysis;
import org.phylobal.api.Input;
import org.phylobal.api.Method;
import org.phylobal.internal.analysis.pipeline.PublicErrors;
import org.phylobal.internal.analysis.pipeline.TreeInput;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.indices.IndexSelection;
import org.phylobal.spi.Index;
import org.phylobal.spi.NullModel;

/** The methods of an analysis that choose something, each of which returns a new one. */
abstract class AnalysisSetters implements Analysis {
  final DefaultLibrary library;
  final AnalysisOptions options;

  AnalysisSetters(DefaultLibrary library, AnalysisOptions options) {
    this.library = library;
    this.options = options;
  }

  abstract Analysis withOptions(AnalysisOptions changed);

  final <T> T outward(Supplier<T> work) {
    return PublicErrors.translate(library.optionNames(), work);
  }

  private Analysis with(Consumer<AnalysisOptions> change) {
    return outward(() -> withOptions(options.with(change)));
  }

  @Override
  public Analysis index(String... ids) {
    return with(
        next -> next.selection = ids.length == 0 ? null : library.catalogue().select(List.of(ids)));
  }

  @Override
  public Analysis index(Index... indices) {
    return with(
        next ->
            next.selection =
                new IndexSelection(
                    Stream.of(indices).distinct().map(library::guarded).toList(), Set.of()));
  }

  @Override
  public Analysis toll(String text) {
    return toll(text, "1");
  }

  @Override
  public Analysis toll(String text, String weight) {
    long unnamed = options.tolls.stream().filter(toll -> toll.id().matches("toll\\d*")).count();
    return with(
        next ->
            next.tolls =
                Stream.concat(
                        next.tolls.stream(),
                        Stream.of(
                            library.toll(
                                text, weight, unnamed == 0 ? "toll" : "toll" + (unnamed + 1))))
                    .toList());
  }

  @Override
  public Analysis model(String word) {
    return with(next -> next.model = library.member(word));
  }

  @Override
  public Analysis model(NullModel model) {
    return with(next -> next.model = library.member(model));
  }

  @Override
  public Analysis dated() {
    return with(next -> next.dated = true);
  }

  @Override
  public Analysis against(Input trees) {
    return with(next -> next.against = TreeInput.of(trees));
  }

  @Override
  public Analysis level(double level) {
    return with(next -> next.level = level);
  }

  @Override
  public Analysis method(Method method) {
    return with(next -> next.method = Objects.requireNonNull(method));
  }

  @Override
  public Analysis exact() {
    return with(next -> next.exact = true);
  }

  @Override
  public Analysis rarefy(int leaves) {
    return with(next -> next.rarefy = leaves == 0 ? -1 : leaves);
  }

  @Override
  public Analysis paired() {
    return with(next -> next.paired = true);
  }

  @Override
  public Analysis perFile() {
    return with(next -> next.perFile = true);
  }

  @Override
  public Analysis draws(int draws) {
    return with(next -> next.draws = draws);
  }

  @Override
  public Analysis seed(long seed) {
    return with(next -> next.seed = seed);
  }

  @Override
  public Analysis threads(int threads) {
    return with(next -> next.threads = threads);
  }

  @Override
  public Analysis progress(Consumer<String> listener) {
    return with(next -> next.progress = Objects.requireNonNull(listener));
  }

  @Override
  public List<Index> indices() {
    return outward(() -> selection().indices().stream().map(GuardedIndex::index).toList());
  }

  @Override
  public String model() {
    return chosenModel().label();
  }

  final IndexSelection selection() {
    return selection(List.of());
  }

  /** Returns the indices chosen, or failing a choice those of some ids. */
  final IndexSelection selection(List<String> otherwise) {
    IndexSelection chosen = options.selection;
    if (chosen == null) {
      return options.tolls.isEmpty()
          ? library.catalogue().select(otherwise)
          : new IndexSelection(options.tolls, Set.of());
    }
    return new IndexSelection(
        Stream.concat(chosen.indices().stream(), options.tolls.stream()).toList(),
        chosen.optional());
  }

  final GuardedModel chosenModel() {
    return options.model != null ? options.model : GuardedModel.YULE;
  }
}
