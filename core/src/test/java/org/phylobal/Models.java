package org.phylobal;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.phylobal.internal.indices.GuardedModel;
import org.phylobal.internal.support.Numbers;
import org.phylobal.spi.NullModel;
import org.phylobal.spi.Parameter;
import org.phylobal.spi.Rational;

/** Null models written from their definitions, since the core's tests see no bundled plugin. */
public final class Models {
  /** Aldous's family. */
  public static final NullModel BETA = new Beta(Rational.ZERO);

  /** Gives most splits no chance: a clade loses one leaf, or one time in three it is halved. */
  public static final NullModel GAPPED =
      of("gapped", (n, k) -> Rational.of((k == 1 ? 2 : 0) + (k == n / 2 ? 1 : 0), 3));

  private Models() {}

  /** Returns "yule", "skewed", "gapped", "uniform", or a member of the family such as "beta:-1". */
  public static NullModel named(String word) {
    return switch (word) {
      case "yule", "skewed" -> Fixtures.model(word).plugin();
      case "gapped" -> GAPPED;
      case "uniform" -> named("beta:-3/2");
      default -> BETA.with(Numbers.parse(word.substring("beta:".length())));
    };
  }

  public static GuardedModel guarded(String word) {
    return new GuardedModel(named(word));
  }

  /** Returns the model with these probabilities of k leaves of n going left. */
  public static NullModel of(String id, BiFunction<Integer, Integer, Rational> splits) {
    return new Given(id, splits);
  }

  private record Given(String id, BiFunction<Integer, Integer, Rational> splits)
      implements NullModel {
    @Override
    public String name() {
      return id;
    }

    @Override
    public double split(int n, int k) {
      return splits.apply(n, k).doubleValue();
    }

    @Override
    public Optional<Rational> exactSplit(int n, int k) {
      return Optional.of(splits.apply(n, k));
    }
  }

  /** A split weighs g(k) g(n − k), where g(k) = Γ(β + k + 1)/k!. */
  private record Beta(Rational beta) implements NullModel {
    @Override
    public String id() {
      return "beta";
    }

    @Override
    public String name() {
      return "Beta-splitting";
    }

    @Override
    public double split(int n, int k) {
      return Math.exp(logSplit(n, k));
    }

    @Override
    public double logSplit(int n, int k) {
      double[] logs = new double[n];
      double value = beta.doubleValue();
      for (int j = 2; j < n; j++) {
        logs[j] = logs[j - 1] + Math.log((value + j) / j);
      }
      double top = Math.max(logs[n - 1], logs[n / 2] + logs[n - n / 2]);
      double sum = 0;
      for (int j = 1; j < n; j++) {
        sum += Math.exp(logs[j] + logs[n - j] - top);
      }
      return logs[k] + logs[n - k] - top - Math.log(sum);
    }

    @Override
    public Optional<Rational> exactSplit(int n, int k) {
      Rational[] g = new Rational[n];
      g[1] = Rational.ONE;
      for (int j = 2; j < n; j++) {
        g[j] = g[j - 1].multiply(beta.add(Rational.of(j))).divide(Rational.of(j));
      }
      return Optional.of(
          g[k].multiply(g[n - k])
              .divide(
                  SlowLaw.total(
                      IntStream.range(1, n).mapToObj(j -> g[j].multiply(g[n - j])).toList())));
    }

    @Override
    public Optional<Parameter> parameter() {
      return Optional.of(Parameter.named("beta").above(-2));
    }

    @Override
    public NullModel with(Rational value) {
      return new Beta(value);
    }
  }
}
