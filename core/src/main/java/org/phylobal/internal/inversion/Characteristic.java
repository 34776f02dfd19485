package org.phylobal.internal.inversion;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phylobal.internal.index.Lattice;
import org.phylobal.internal.support.Workers;

/**
 * The characteristic function φ(t) = E exp(−itY) of a tilted law, by the recurrence φ(m) = Σ w
 * exp(−it·gap) φ(a) φ(b), a block of frequencies at a time.
 *
 * <p>Most tolls are g(a) + h(b) + c(a + b) for some g, h and c. Those parts are fitted and their
 * phases folded into each size's values, which leaves one product for each split. What the fit
 * leaves over, if anything, is turned split by split.
 */
final class Characteristic {
  /** Splits expected fewer times than this in a tree are left out. */
  static final double RARE = 1e-21;

  /** Sizes computed together, so that the values they read stay in the processor's cache. */
  private static final int BAND = 32;

  private final int leaves;
  private final long[] larger;
  private final long[] smaller;
  private final long[] joined;
  private final double[] visits;
  private final @Nullable Row[] rows;
  private final Deque<Workspace> idle = new ArrayDeque<>();
  private double cost;

  /** The splits of one size that matter, from the first on. */
  private static final class Row {
    final int first;
    final double[] weights;
    long @Nullable [] leftOver;

    Row(int first, int last) {
      this.first = first;
      this.weights = new double[last - first + 1];
    }

    int end() {
      return first + weights.length;
    }
  }

  Characteristic(Tilt tilt) {
    leaves = tilt.lattice.leaves();
    larger = new long[leaves + 1];
    smaller = new long[leaves + 1];
    joined = new long[leaves + 1];
    visits = new double[leaves + 1];
    rows = new Row[leaves + 1];
    separate(tilt.lattice, tilt.fromTop);
    visits[leaves] = 1;
    double[] terms = new double[leaves / 2 + 1];
    long[] gaps = new long[leaves / 2 + 1];
    for (int m = leaves; m >= 2; m--) {
      if (visits[m] > 0) {
        tilt.row(m, terms, gaps);
        keep(m, tilt.log(m), terms, gaps);
      }
    }
  }

  private void separate(Lattice lattice, boolean fromTop) {
    for (int m = 2; m <= leaves; m++) {
      larger[m - 1] =
          m < 4 ? 0 : larger[m - 2] + lattice.gap(m, 1, fromTop) - lattice.gap(m, 2, fromTop);
      joined[m] = lattice.gap(m, 1, fromTop) - larger[m - 1];
    }
    for (int b = 3; b <= leaves / 2; b++) {
      int m = Math.min(leaves, 2 * b + 1);
      smaller[b] = lattice.gap(m, b, fromTop) - larger[m - b] - joined[m];
    }
  }

  private void keep(int m, double log, double[] terms, long[] gaps) {
    double least = log + Math.log(RARE / visits[m]);
    int first = 1;
    int last = m / 2;
    while (first < last && terms[first] < least) {
      first++;
    }
    while (first < last && terms[last] < least) {
      last--;
    }
    Row row = new Row(first, last);
    cost += 20;
    for (int b = first; b <= last; b++) {
      if (terms[b] >= least) {
        double weight = Math.exp(terms[b] - log);
        long rest = gaps[b] - larger[m - b] - smaller[b] - joined[m];
        row.weights[b - first] = weight;
        visits[b] += visits[m] * weight;
        visits[m - b] += visits[m] * weight;
        if (rest != 0) {
          if (row.leftOver == null) {
            row.leftOver = new long[row.weights.length];
          }
          row.leftOver[b - first] = rest;
        }
        cost += rest == 0 ? 1 : 8;
      }
    }
    rows[m] = row;
  }

  /** Returns the work for one frequency, in products. */
  double cost() {
    return cost;
  }

  /** Returns how many subtrees of a size a tilted tree is expected to have. */
  double visits(int m) {
    return visits[m];
  }

  /** Returns φ at up to a block of frequencies, for a size that the tilted tree visits. */
  Wave at(long[] angles, int size) {
    Workspace space;
    synchronized (idle) {
      space = idle.isEmpty() ? new Workspace() : idle.pop();
    }
    Wave result = space.run(angles, size);
    synchronized (idle) {
      idle.push(space);
    }
    return result;
  }

  /** For each size, φ turned for use as the larger side and as the smaller. */
  private final class Workspace {
    private final Wave[] asLarger = new Wave[leaves + 1];
    private final Wave[] asSmaller = new Wave[leaves + 1];
    private final double[] sizes = new double[leaves + 1];
    private final Wave[] sums = new Wave[BAND];
    private final Wave turned = new Wave();

    Workspace() {
      Arrays.setAll(sums, i -> new Wave());
      asLarger[1] = new Wave().fill(1);
      asSmaller[1] = asLarger[1];
      sizes[1] = 1;
    }

    Wave run(long[] angles, int size) {
      for (int start = 2; start <= size; start += BAND) {
        Workers.stopIfInterrupted();
        int end = Math.min(size + 1, start + BAND);
        addFarSplits(angles, start, end);
        for (int m = start; m < end; m++) {
          Row row = rows[m];
          if (row != null) {
            for (int b = row.first; b < Math.min(row.end(), m - start + 1); b++) {
              add(angles, row, m, b, sums[m - start]);
            }
            store(angles, m, sums[m - start]);
          }
        }
      }
      Wave result = new Wave();
      Turns.rotate(angles, joined[size], sums[(size - 2) % BAND], result);
      return result;
    }

    /**
     * Adds the splits whose sides both lie below the band, each smaller side for all the band's
     * sizes in turn.
     */
    private void addFarSplits(long[] angles, int start, int end) {
      int first = leaves;
      int last = 0;
      for (int m = start; m < end; m++) {
        Row row = rows[m];
        if (row != null) {
          sums[m - start].fill(0);
          first = Math.min(first, row.first);
          last = Math.max(last, row.end());
        }
      }
      for (int b = first; b < last; b++) {
        for (int m = start; m < Math.min(end, start + b); m++) {
          Row row = rows[m];
          if (row != null && b >= row.first && b < row.end()) {
            add(angles, row, m, b, sums[m - start]);
          }
        }
      }
    }

    private void add(long[] angles, Row row, int m, int b, Wave sum) {
      double weight = row.weights[b - row.first];
      if (weight * visits[m] * sizes[b] * sizes[m - b] < RARE) {
        return;
      }
      Wave small = asSmaller[b];
      if (row.leftOver != null && row.leftOver[b - row.first] != 0) {
        Turns.rotate(angles, row.leftOver[b - row.first], small, turned);
        small = turned;
      }
      sum.addProduct(weight, asLarger[m - b], small);
    }

    private void store(long[] angles, int m, Wave sum) {
      sizes[m] = sum.trim(angles.length);
      if (asLarger[m] == null) {
        asLarger[m] = new Wave();
      }
      Turns.rotate(angles, joined[m] + larger[m], sum, asLarger[m]);
      if (2 * m <= leaves) {
        if (asSmaller[m] == null) {
          asSmaller[m] = new Wave();
        }
        Turns.rotate(angles, joined[m] + smaller[m], sum, asSmaller[m]);
      }
    }
  }
}
