package org.phylobal.bench;

/** The baseline for the recurrence: one thread, every split, and Colless's toll inlined. */
public final class PlainRecurrence {
  private PlainRecurrence() {}

  /** Prints the variance for a number of leaves; with none, does nothing, as a bare JVM. */
  public static void main(String[] args) {
    if (args.length == 0) {
      return;
    }
    int n = Integer.parseInt(args[0]);
    double[] mean = new double[n + 1];
    double[] variance = new double[n + 1];
    for (int m = 2; m <= n; m++) {
      double sum = 0;
      for (int k = 1; k < m; k++) {
        sum += mean[k] + mean[m - k] + Math.abs(m - 2 * k);
      }
      mean[m] = sum / (m - 1);
      sum = 0;
      for (int k = 1; k < m; k++) {
        double d = mean[k] + mean[m - k] + Math.abs(m - 2 * k) - mean[m];
        sum += variance[k] + variance[m - k] + d * d;
      }
      variance[m] = sum / (m - 1);
    }
    System.out.println(variance[n]);
  }
}
