package org.phylobal.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phylobal.api.Method;
import org.phylobal.internal.index.Measure;
import org.phylobal.internal.law.Moments;
import org.phylobal.internal.law.Tails;
import org.phylobal.internal.predict.Prediction;
import org.phylobal.internal.predict.Predictions;
import org.phylobal.internal.support.Numbers;
import org.phylobal.internal.support.PluginFault;
import org.phylobal.internal.support.Probability;
import org.phylobal.internal.support.RefusedException;
import org.phylobal.spi.Shape;
import org.phylobal.spi.UndefinedException;

/** Tests trees against a null model, by each of some indices. */
public final class Tester {
  /** A tree of a new size, or a large one, is worth sharing among threads. */
  private static final int SHARED_FROM = 2_000;

  private final Predictions laws;
  private final Set<Integer> sizesSeen = new HashSet<>();

  public Tester(Predictions laws) {
    this.laws = laws;
  }

  /**
   * Returns a result for each index. With an obstacle, such as that the tree is unrooted, only the
   * values are given.
   */
  public List<Result> test(Shape shape, String obstacle) {
    List<Measure> measures = laws.measures();
    Result[] results = new Result[measures.size()];
    if (sizesSeen.add(shape.leaves()) || shape.leaves() >= SHARED_FROM) {
      laws.settings()
          .workers()
          .forEach(results.length, i -> results[i] = test(measures.get(i), shape, obstacle));
    } else {
      Arrays.setAll(results, i -> test(measures.get(i), shape, obstacle));
    }
    adjust(results);
    return Arrays.asList(results);
  }

  private Result test(Measure measure, Shape shape, String obstacle) {
    Number value = null;
    Moments moments = null;
    double z = Double.NaN;
    try {
      value = measure.value(shape);
      if (!obstacle.isEmpty()) {
        return new Result(measure, value, null, z, null, null, obstacle, null);
      }
      Prediction sized = laws.at(shape.leaves());
      String note;
      try {
        moments = sized.moments(measure);
        z = Numbers.standardise(value, moments.mean().value(), moments.sd());
        note =
            Double.isNaN(z)
                ? "no z: the index does not vary "
                    + (moments.method() == Method.SIMULATION
                        ? "among the simulated trees"
                        : "at this size")
                : "";
      } catch (UndefinedException e) {
        note = "no z: " + e.getMessage();
      }
      Tails tails = sized.distribution(measure).tails(value);
      return new Result(
          measure,
          value,
          moments,
          z,
          tails,
          null,
          note.isEmpty() || tails.note().isEmpty()
              ? note.concat(tails.note())
              : note + "; " + tails.note(),
          null);
    } catch (UndefinedException e) {
      return new Result(
          measure,
          value,
          moments,
          z,
          null,
          null,
          measure.id() + ": " + e.getMessage() + (obstacle.isEmpty() ? "" : "; " + obstacle),
          null);
    } catch (PluginFault | RefusedException e) {
      return new Result(measure, value, moments, z, null, null, String.valueOf(e.getMessage()), e);
    }
  }

  /**
   * Holm's method: the k-th least of m p-values is multiplied by m − k + 1, and none falls below
   * one before it.
   */
  private static void adjust(Result[] results) {
    List<Integer> order = new ArrayList<>();
    Probability[] p = new Probability[results.length];
    for (int i = 0; i < results.length; i++) {
      Tails tails = results[i].tails();
      if (tails != null) {
        p[i] = tails.twoSided();
        order.add(i);
      }
    }
    order.sort((i, j) -> p[i].compareTo(p[j]));
    Probability greatest = Probability.ZERO;
    for (int rank = 0; rank < order.size(); rank++) {
      int i = order.get(rank);
      Probability adjusted = p[i].timesCapped(order.size() - rank);
      greatest = adjusted.compareTo(greatest) > 0 ? adjusted : greatest;
      results[i] = results[i].withHolm(greatest);
    }
  }
}
