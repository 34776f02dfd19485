package org.phylobal.internal.laws.derive;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.indices.Toll;
import org.phylobal.internal.support.Parallel;
import org.phylobal.spi.Rational;

/**
 * Arithmetic modulo a prime below 2³¹, with one family's recurrence and the basis of closed forms
 * in it.
 */
final class PrimeField {

  final long prime;
  private final int leaves;
  private final long[] inverses;
  private final long[] harmonic;
  private final long[] squares;
  private final long[] alternating;
  private final Family family;

  /**
   * R(n), and the number of ordered shapes of n leaves, of which a uniform split's weight is a
   * ratio.
   */
  private final long[] ratios;

  private final long[] catalan;
  private final Map<Toll, long[]> means = new ConcurrentHashMap<>();

  PrimeField(long prime, int leaves, Family family) {
    this.family = family;
    ratios = new long[leaves + 1];
    catalan = new long[leaves + 1];
    this.prime = prime;
    this.leaves = leaves;
    inverses = new long[leaves + 1];
    harmonic = new long[leaves + 1];
    squares = new long[leaves + 1];
    alternating = new long[leaves + 1];
    for (int k = 1; k <= leaves; k++) {
      inverses[k] = k == 1 ? 1 : (prime - prime / k) * inverses[(int) (prime % k)] % prime;
      if (family == Family.UNIFORM) {
        ratios[k] = k == 1 ? 1 : ratios[k - 1] * (2 * k - 2) % prime * inverse(2L * k - 3) % prime;
        catalan[k] = k == 1 ? 1 : catalan[k - 1] * (4 * k - 6) % prime * inverses[k] % prime;
      }
      harmonic[k] = (harmonic[k - 1] + inverses[k]) % prime;
      squares[k] = (squares[k - 1] + inverses[k] * inverses[k]) % prime;
      alternating[k] =
          Math.floorMod(
              alternating[k - 1] + (k % 2 == 0 ? 1 : -1) * harmonic[k] * inverses[k], prime);
    }
  }

  long of(BigInteger whole) {
    return whole.mod(BigInteger.valueOf(prime)).longValue();
  }

  long of(Rational value) {
    return of(value.numerator()) * inverse(of(value.denominator())) % prime;
  }

  long inverse(long value) {
    return value == 0
        ? 0
        : BigInteger.valueOf(value).modInverse(BigInteger.valueOf(prime)).longValue();
  }

  /**
   * Returns each function times each power of n up to a degree, with one place to spare at the end.
   */
  long[] basis(int n, Family.Reach reach) {
    int degree = reach.degree();
    long denominator = 1;
    for (int odd = 3; odd <= 2 * reach.factors() + 1; odd += 2) {
      denominator = denominator * (2 * n - odd) * (2 * n - odd) % prime;
    }
    long share = denominator == 1 ? 1 : inverse(denominator);
    long whole = harmonic[n];
    long half = harmonic[n / 2];
    long[] functions =
        family == Family.UNIFORM
            ? new long[] {1, ratios[n], ratios[n] * ratios[n] % prime}
            : new long[] {
              1,
              whole,
              squares[n],
              half,
              squares[n / 2],
              harmonic[(n + 2) / 4],
              harmonic[n / 4],
              alternating[n],
              whole * whole % prime,
              whole * half % prime,
              half * half % prime
            };
    long[] row = new long[functions.length * (degree + 1) + 1];
    for (int i = 0; i < row.length - 1; i++) {
      row[i] =
          i % (degree + 1) == 0
              ? functions[i / (degree + 1)] * share % prime
              : row[i - 1] * n % prime;
    }
    return row;
  }

  /** Returns a covariance, or with no second toll a mean, for every size. */
  long[] moments(Toll one, @Nullable Toll other) {
    long[] first = means.computeIfAbsent(one, toll -> recur((a, b) -> toll(toll, a, b)));
    if (other == null) {
      return first;
    }
    long[] second = moments(other, null);
    return recur(
        (a, b) ->
            deviation(one, first, (int) a, (int) b)
                * deviation(other, second, (int) a, (int) b)
                % prime);
  }

  private long toll(Toll toll, long a, long b) {
    long small = toll.small(a, b);
    return small == Toll.TOO_BIG ? of(toll.exact(a, b)) : Math.floorMod(small, prime);
  }

  private long deviation(Toll toll, long[] mean, int a, int b) {
    return (mean[a] + mean[b] + toll(toll, a, b) + prime - mean[a + b]) % prime;
  }

  private long[] recur(LongBinaryOperator term) {
    return family == Family.YULE ? underYule(term) : underUniform(term);
  }

  private long[] underUniform(LongBinaryOperator term) {
    long[] values = new long[leaves + 1];
    for (int m = 2; m <= leaves; m++) {
      Parallel.stopIfInterrupted();
      long sum = 0;
      for (int b = 1; b <= m / 2; b++) {
        sum +=
            (2 * b == m ? 1 : 2)
                * ((values[b] + values[m - b] + term.applyAsLong(m - b, b))
                    % prime
                    * catalan[b]
                    % prime
                    * catalan[m - b]
                    % prime);
      }
      values[m] = sum % prime * inverse(catalan[m]) % prime;
    }
    return values;
  }

  private long[] underYule(LongBinaryOperator term) {
    long[] values = new long[leaves + 1];
    long below = 0;
    for (int m = 2; m <= leaves; m++) {
      Parallel.stopIfInterrupted();
      long sum = 2 * below;
      for (int b = 1; b <= m / 2; b++) {
        sum += (2 * b == m ? 1 : 2) * term.applyAsLong(m - b, b);
      }
      values[m] = sum % prime * inverses[m - 1] % prime;
      below = (below + values[m]) % prime;
    }
    return values;
  }

  /**
   * Solves equations whose last entry is the right-hand side, using the earliest unknowns that
   * serve. Returns null if they conflict.
   */
  long @Nullable [] solve(long[][] rows) {
    int unknowns = rows[0].length - 1;
    int[] pivots = new int[unknowns];
    int rank = 0;
    for (int column = 0; column <= unknowns; column++) {
      Parallel.stopIfInterrupted();
      int found = rank;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found == rows.length) {
        continue;
      }
      if (column == unknowns) {
        return null;
      }
      long[] pivot = rows[found];
      rows[found] = rows[rank];
      rows[rank] = pivot;
      long scale = inverse(pivot[column]);
      for (int j = column; j <= unknowns; j++) {
        pivot[j] = pivot[j] * scale % prime;
      }
      for (int i = rank + 1; i < rows.length; i++) {
        long factor = prime - rows[i][column];
        for (int j = column; j <= unknowns; j++) {
          rows[i][j] = (rows[i][j] + factor * pivot[j]) % prime;
        }
      }
      pivots[rank++] = column;
    }
    long[] solution = new long[unknowns];
    for (int i = rank - 1; i >= 0; i--) {
      solution[pivots[i]] = (rows[i][unknowns] + prime - dot(rows[i], solution)) % prime;
    }
    return solution;
  }

  long dot(long[] row, long[] coefficients) {
    long sum = 0;
    for (int j = 0; j < coefficients.length; j++) {
      sum = (sum + row[j] * coefficients[j]) % prime;
    }
    return sum;
  }
}
