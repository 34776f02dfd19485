package org.phylobal.internal.operations;

import static org.phylobal.internal.support.Wording.worded;

import java.util.ArrayList;
import java.util.List;
import org.phylobal.api.Fit;
import org.phylobal.internal.feed.FileNotes;
import org.phylobal.internal.feed.Outflow;
import org.phylobal.internal.feed.Specimen;
import org.phylobal.internal.feed.Stage;
import org.phylobal.internal.fit.Likelihood;
import org.phylobal.internal.index.Model;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Wording;

/** The stage that fits models to each tree. */
public final class Fitting implements Stage<Fitting.Fits, Fit> {
  private final List<Model> models;
  private final boolean named;
  private final Wording wording;

  /** One tree's fits, and the faults of models that gave none. */
  public record Fits(List<Fit> fits, List<String> faults) {}

  /** Takes whether the user named the models, which makes a fault in one an error. */
  public Fitting(List<Model> models, boolean named, Wording wording) {
    this.models = models;
    this.named = named;
    this.wording = wording;
  }

  private static String obstacle(Specimen specimen) {
    return !specimen.isRooted()
        ? specimen.whyUnrooted()
        : specimen.shape().isBinary()
            ? ""
            : worded(
                "the tree has polytomies, and the null models describe binary trees: use {resolve"
                    + " 100}");
  }

  @Override
  public Fits work(Specimen specimen) {
    String obstacle = obstacle(specimen);
    Likelihood likelihood = obstacle.isEmpty() ? new Likelihood(specimen.shape()) : null;
    Fits found = new Fits(new ArrayList<>(), new ArrayList<>());
    for (Model model : models) {
      try {
        model.requireSound(specimen.shape().leaves());
        found
            .fits()
            .add(
                likelihood == null
                    ? ModelFit.missing(specimen.origin(), model, wording.render(obstacle))
                    : ModelFit.of(specimen.origin(), likelihood, model));
      } catch (PluginFault e) {
        found.faults().add(String.valueOf(e.getMessage()));
        found
            .fits()
            .add(ModelFit.missing(specimen.origin(), model, String.valueOf(e.getMessage())));
      }
    }
    return found;
  }

  @Override
  public void accept(Specimen specimen, Fits found, FileNotes notes, Outflow<Fit> out) {
    if (!obstacle(specimen).isEmpty()) {
      notes.add("not fitted: " + obstacle(specimen), false);
    }
    found.faults().forEach(fault -> notes.add(fault, named));
    found.fits().forEach(out::add);
  }
}
