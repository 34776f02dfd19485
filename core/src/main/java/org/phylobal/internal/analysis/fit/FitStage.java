package org.phylobal.internal.analysis.fit;

import static org.phylobal.internal.support.OptionNames.worded;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phylobal.api.Fit;
import org.phylobal.api.Origin;
import org.phylobal.api.Pitfall;
import org.phylobal.internal.analysis.pipeline.FileNotices;
import org.phylobal.internal.analysis.pipeline.PipelineTree;
import org.phylobal.internal.analysis.pipeline.Pitfalls;
import org.phylobal.internal.analysis.pipeline.ResultStream;
import org.phylobal.internal.analysis.pipeline.Stage;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.likelihood.Likelihood;
import org.phylobal.internal.laws.resolution.Resolver;
import org.phylobal.internal.support.OptionNames;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.trees.Centre;
import org.phylobal.internal.trees.ReadDetail;
import org.phylobal.internal.trees.Tree;
import org.phylobal.internal.trees.prepare.MinimalEdges;

/** A stage that fits models to trees, with the warnings that this calls for. */
public abstract class FitStage<T> implements Stage<FitStage.Fits, T> {
  final Models models;

  /**
   * The models to fit.
   *
   * @param named whether the user named them, which makes a fault in one an error
   * @param chosen the analysis's own model, where its user may have expected to fit that alone
   */
  public record Models(
      List<GuardedModel> all,
      boolean named,
      @Nullable GuardedModel chosen,
      OptionNames optionNames) {
    Fits missing(Origin origin, String cause) {
      return new Fits(
          all.stream()
              .<Fit>map(model -> ModelFit.missing(origin, model, optionNames.render(cause)))
              .toList(),
          List.of());
    }

    Fits fit(Origin origin, long trees, Likelihood likelihood) {
      Fits found = new Fits(new ArrayList<>(), new ArrayList<>());
      for (GuardedModel model : all) {
        try {
          model.requireSound(likelihood.mostLeaves());
          found.fits().add(ModelFit.of(origin, trees, likelihood, model));
        } catch (PluginFault e) {
          found.faults().add(String.valueOf(e.getMessage()));
          found.fits().add(ModelFit.missing(origin, model, String.valueOf(e.getMessage())));
        }
      }
      return found;
    }
  }

  /** Each model's fit, and the faults of those that gave none. */
  public record Fits(List<Fit> fits, List<String> faults) {}

  FitStage(Models models) {
    this.models = models;
  }

  /** Returns the stage whose results are each tree's fits. */
  public static FitStage<Fit> ofTrees(Models models) {
    return new FitStage<>(models) {
      @Override
      void take(PipelineTree prepared, List<Fit> fits, ResultStream<Fit> out) {
        fits.forEach(out::add);
      }
    };
  }

  abstract void take(PipelineTree prepared, List<Fit> fits, ResultStream<T> out);

  /** Returns the option with which polytomies are best resolved. */
  String resolving() {
    return "{resolve 100}";
  }

  final String obstacle(PipelineTree prepared) {
    return Resolver.lostEdges(prepared.shape(), !prepared.isRooted()) == 0
        ? ""
        : worded(
            "the tree has polytomies, and the null models describe binary trees: use "
                + resolving());
  }

  @Override
  public final ReadDetail detail(boolean first) {
    return first ? ReadDetail.OVERVIEW : ReadDetail.LENGTHS;
  }

  @Override
  public final Tree toResolve(Tree tree) {
    return tree.isUnrooted() ? Centre.hang(tree) : tree;
  }

  @Override
  public Fits work(PipelineTree prepared) {
    return obstacle(prepared).isEmpty()
        ? models.fit(
            prepared.origin(), 1, new Likelihood().add(prepared.shape(), prepared.isRooted()))
        : models.missing(prepared.origin(), obstacle(prepared));
  }

  @Override
  public final void accept(
      PipelineTree prepared, Fits found, FileNotices notes, ResultStream<T> out) {
    if (models.chosen() != null) {
      out.warn(
          "every installed model is fitted beside "
              + models.chosen().label()
              + "; to fit it alone, name it after the trees");
    }
    if (!obstacle(prepared).isEmpty()) {
      notes.add("not fitted: " + obstacle(prepared), false);
    } else if (prepared.origin().resolution() <= 1
        && MinimalEdges.of(prepared.unresolved()).isPresent()) {
      notes.add(
          worded(
              "many internal edges have zero or minimal length. They may be polytomies written as"
                  + " combs, which make the fit too lopsided; use {collapse} and {resolve}"),
          false);
    }
    if (prepared.origin().resolution() > 0) {
      notes.add(
          "polytomies are resolved under the null model, so the more edges are lost, the more the"
              + " fit is pulled toward it",
          false);
    }
    if (prepared.first() && prepared.isRooted()) {
      warnOf(prepared.unresolved(), notes);
    }
    found.faults().forEach(fault -> notes.add(fault, models.named()));
    take(prepared, found.fits(), out);
  }

  private static void warnOf(Tree tree, FileNotices notes) {
    if (Pitfalls.warning(Pitfall.UNLEVEL_LEAVES, tree).isPresent()) {
      notes.warn(
          "the leaves are not level. If lengths are times, the fit is too lopsided: these models"
              + " are of leaves sampled at one time");
    }
    if (Pitfalls.isGrave(Pitfall.LONE_LEAF, tree, GuardedModel.YULE)) {
      Pitfalls.warning(Pitfall.LONE_LEAF, tree).ifPresent(notes::warn);
    }
  }
}
