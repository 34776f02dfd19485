package org.phylobal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.phylobal.api.Method;
import org.phylobal.internal.indices.GuardedIndex;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.laws.LawsAtSize;
import org.phylobal.internal.laws.ModelLaws;
import org.phylobal.internal.laws.result.LawSettings;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Direction;
import org.phylobal.spi.IntegerIndex;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Rational;
import org.phylobal.spi.Shape;

/** Tolls, a model, and the slow, obvious laws that fast ones are tested against. */
public final class Fixtures {
  public static final Map<String, LongBinaryOperator> TOLLS =
      Map.of(
          "sackin",
          (a, b) -> a + b,
          "colless",
          (a, b) -> Math.abs(a - b),
          "cophenetic",
          (a, b) -> (a * (a - 1) + b * (b - 1)) / 2,
          "cophenetic-bar",
          (a, b) -> (a * (a + 1) + b * (b + 1)) / 2,
          "even",
          (a, b) -> 2 * (a + b) - 2,
          "cherries",
          (a, b) -> a + b == 2 ? 1 : 0,
          "quartets",
          (a, b) -> 3 * (a * (a - 1) / 2) * (b * (b - 1) / 2),
          "nearly-periodic",
          (a, b) -> 50 * (a + b) + (a == b ? 1 : 0),
          "rounded",
          (a, b) -> Math.round(31.4159 * Math.abs(a - b)),
          "negative",
          (a, b) -> -Math.min(a, b));
  private static final double[] HARMONIC =
      IntStream.range(0, 100)
          .mapToDouble(n -> IntStream.rangeClosed(1, n).mapToDouble(j -> 1.0 / j).sum())
          .toArray();

  /** A model that favours lopsided splits, and gives the two sides different laws. */
  public static final GuardedModel SKEWED =
      new GuardedModel(
          new NullModel() {
            @Override
            public String id() {
              return "skewed";
            }

            @Override
            public String name() {
              return "Weights 1/k";
            }

            @Override
            public double split(int n, int k) {
              return 1.0 / k / HARMONIC[n - 1];
            }

            @Override
            public Optional<Rational> exactSplit(int n, int k) {
              return Optional.of(
                  Rational.of(1, k)
                      .divide(
                          IntStream.range(1, n)
                              .mapToObj(j -> Rational.of(1, j))
                              .reduce(Rational.ZERO, Rational::add)));
            }
          });

  private Fixtures() {}

  public static GuardedIndex measure(String id) {
    return new GuardedIndex(IntegerIndex.of(id, Direction.IMBALANCE, TOLLS.get(id)));
  }

  public static GuardedModel model(String id) {
    return id.equals("yule") ? GuardedModel.YULE : SKEWED;
  }

  public static LawsAtSize laws(
      GuardedIndex index, GuardedModel model, LawSettings settings, long leaves) {
    return new ModelLaws(model, List.of(index), settings, id -> Optional.empty()).at(leaves);
  }

  public static LawSettings by(Method moments, Method tails) {
    return new LawSettings(moments, tails, false, 1, 0, new Parallel(2));
  }

  public static Shape comb(int leaves) {
    return Shape.of(
        IntStream.range(0, 2 * leaves - 1).map(node -> node % 2 == 0 ? node / 2 + 1 : 1).toArray());
  }
}
