package org.phylobal.internal.laws.derive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.indices.Toll;
import org.phylobal.spi.ClosedForm;
import org.phylobal.spi.Rational;

/**
 * Finds closed forms by fitting. It solves for the coefficients of a family's functions times
 * powers of n modulo primes, recovers them as fractions, and accepts them only if they also hold
 * modulo a further prime, at a hundred or more sizes that took no part. That is a check, not a
 * proof.
 */
public final class FormulaFinder {

  private static final int LEAVES = 1100;

  private static final int SPARE_EQUATIONS = 3;
  private static final int FEWEST_UNUSED = 100;
  private static final int MOST_PRIMES = 12;
  private final Family family;
  private final List<PrimeField> fields = new ArrayList<>();

  public FormulaFinder(Family family) {
    this.family = family;
  }

  /**
   * Returns the forms found for the covariance of two integer tolls, or with no second for the mean
   * of the first: none, or one for each of some residues.
   */
  public List<ClosedForm> find(Toll one, @Nullable Toll other) {
    one.requireSound(LEAVES);
    if (other != null) {
      other.requireSound(LEAVES);
    }
    return new Search(one, other).inClass(1, 0);
  }

  private synchronized PrimeField field(int number) {
    while (fields.size() <= number) {
      long after = fields.isEmpty() ? 2_000_000_000L : fields.get(fields.size() - 1).prime;
      fields.add(
          new PrimeField(
              BigInteger.valueOf(after).nextProbablePrime().longValue(), LEAVES, family));
    }
    return fields.get(number);
  }

  private final class Search {
    private final Toll one;
    private final @Nullable Toll other;
    private final Map<Integer, long[]> moments = new HashMap<>();

    Search(Toll one, @Nullable Toll other) {
      this.one = one;
      this.other = other;
    }

    private long[] moments(int number) {
      return moments.computeIfAbsent(number, key -> field(key).moments(one, other));
    }

    List<ClosedForm> inClass(int modulus, int residue) {
      int[] sizes =
          IntStream.iterate(LEAVES, n -> n >= 1, n -> n - 1)
              .filter(n -> n % modulus == residue)
              .toArray();
      for (Family.Reach reach : family.reaches()) {
        Optional<ClosedForm> form = fit(sizes, reach);
        if (form.isPresent()) {
          return List.of(form.get().whenMod(modulus, residue));
        }
      }
      return modulus == family.finestModulus
          ? List.of()
          : Stream.concat(
                  inClass(2 * modulus, residue).stream(),
                  inClass(2 * modulus, residue + modulus).stream())
              .toList();
    }

    /** Fits the largest sizes, so that the first few need not follow the formula. */
    private Optional<ClosedForm> fit(int[] sizes, Family.Reach reach) {
      int unknowns = family.functions().size() * (reach.degree() + 1);
      int used = unknowns + SPARE_EQUATIONS;
      BigInteger product = BigInteger.ONE;
      BigInteger[] residues = new BigInteger[unknowns];
      Arrays.fill(residues, BigInteger.ZERO);
      for (int number = 0; number < MOST_PRIMES; number++) {
        PrimeField field = field(number);
        long[][] rows = new long[used][];
        for (int i = 0; i < used; i++) {
          rows[i] = field.basis(sizes[i], reach);
          rows[i][unknowns] = moments(number)[sizes[i]];
        }
        long[] solution = field.solve(rows);
        if (solution == null) {
          return Optional.empty();
        }
        // The Chinese remainder theorem, one prime at a time.
        long inverse = field.inverse(field.of(product));
        for (int j = 0; j < unknowns; j++) {
          residues[j] =
              residues[j].add(
                  product.multiply(
                      BigInteger.valueOf(
                          Math.floorMod(
                              (solution[j] - field.of(residues[j])) * inverse, field.prime))));
        }
        product = product.multiply(BigInteger.valueOf(field.prime));
        Rational[] coefficients = new Rational[unknowns];
        for (int j = 0; j < unknowns; j++) {
          coefficients[j] = reconstruct(residues[j], product);
        }
        int agreeing = agreeing(coefficients, sizes, reach, number + 1);
        if (agreeing >= used + FEWEST_UNUSED) {
          int first = sizes[agreeing - 1];
          return Optional.of(
              form(family.text(coefficients, reach))
                  .from(first)
                  .withSource("found by fitting; checked for n = " + first + ".." + sizes[0]));
        }
      }
      return Optional.empty();
    }

    private int agreeing(Rational[] coefficients, int[] sizes, Family.Reach reach, int number) {
      PrimeField field = field(number);
      long[] reduced = Arrays.stream(coefficients).mapToLong(field::of).toArray();
      int count = 0;
      while (count < sizes.length
          && field.dot(field.basis(sizes[count], reach), reduced)
              == moments(number)[sizes[count]]) {
        count++;
      }
      return count;
    }

    private ClosedForm form(String text) {
      if (other == null) {
        return ClosedForm.mean(text);
      }
      return other.equals(one)
          ? ClosedForm.variance(text)
          : ClosedForm.covariance(other.id(), text);
    }
  }

  /**
   * Returns the fraction of least height with this residue, by stopping Euclid's algorithm half
   * way.
   */
  private static Rational reconstruct(BigInteger residue, BigInteger modulus) {
    BigInteger[] before = {modulus, BigInteger.ZERO};
    BigInteger[] now = {residue, BigInteger.ONE};
    while (now[0].pow(2).shiftLeft(1).compareTo(modulus) > 0) {
      BigInteger quotient = before[0].divide(now[0]);
      BigInteger[] next = {
        before[0].subtract(quotient.multiply(now[0])), before[1].subtract(quotient.multiply(now[1]))
      };
      before = now;
      now = next;
    }
    return Rational.of(now[0], now[1]);
  }
}
